/** The explorer of an integer program: its tree beside the plane, or beside a node's LP solution. */

/** @import { Answers, Loaded, Solved } from "./types.js" */
import { BoundedExplorer } from "../../bounded/explorer.js";
import { ask } from "../../core/api.js";
import { button } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { shortened, signed } from "../../core/numbers.js";
import { ModelForm } from "./form.js";
import { ProgramInspector } from "./inspector.js";
import { Searching } from "./progress.js";
import { SidePanel } from "./side-panel.js";

/** @extends {BoundedExplorer<Answers>} */
class ProgramExplorer extends BoundedExplorer {
  #searching = new Searching((steps) => this.pose({ stop: String(steps) }));

  /** @param {Record<string, string>} problem @param {AbortSignal} signal */
  async solve(problem, signal) {
    await this.#searching.follow(problem, signal);
    return super.solve(problem, signal);
  }

  /** A long run is accepted as it begins. @param {Record<string, string>} problem @param {AbortSignal} signal */
  async check(problem, signal) {
    const { is_done } = await ask("progress", { ...problem, turn: 0 }, signal);
    return is_done && super.solve(problem, signal);
  }

  /** @param {Loaded} loaded */
  summarize(loaded) {
    const { solved } = loaded;
    const plain = super.summarize(loaded);
    return {
      ...plain,
      title: shortened(solved.statement[0], 40),
      lead: doubtOf(solved) || plain.lead,
      parts: plain.parts && partsOf(solved),
      given: shortened(`${solved.statement.join("; ")}.`, 70),
      remedy:
        solved.may_go_on && button({ "data-needs-server": "" }, () => this.pose({}), _("Go on")),
    };
  }
}

/** @param {Solved} solved */
function doubtOf({ stopped, sense, within_tolerance }) {
  if (stopped || !within_tolerance) return "";
  return sense === "max"
    ? _("The maximum, within tolerance:")
    : _("The minimum, within tolerance:");
}

/** @param {Solved} solved */
function partsOf({ solution }) {
  const parts = Object.entries(solution ?? {}).map(([name, x]) => `${name} = ${signed(x)}`);
  return [...parts, _("All other variables are 0.")];
}

const parts = { Form: ModelForm, Inspector: ProgramInspector, fresh: { stop: "" } };
new ProgramExplorer(SidePanel, parts).start();
