/** One subproblem: which it is, and why it got its verdict. A kind may add its working. */

/** @import { Loaded } from "../explorer/load.js" */
import { assign, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { subproblemName } from "../core/paths.js";
import { outcomeOf } from "./outcome.js";

const MOST_ARCS = 4;

export class NodeInspector {
  /** What the class is being asked, whose answer `showGiven` must leave out. */
  question = "";

  /** @param {HTMLElement} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {any} node @param {any} solved @param {string} [aside] */
  show(node, solved, aside = "") {
    this.showGiven(node, solved);
    this.say(node.explanation, aside && html("span", { class: "subtree" }, ` ${aside}`));
  }

  /**
   * With nothing selected and no step on show, the panel sums up the run.
   * @param {Loaded} loaded @param {import("./answer.js").Answer} answer
   * @returns {boolean} whether it does
   */
  sumUp({ view, solved, isLit }, answer) {
    // A run by hand starts from the root, which is then all there is to show.
    const hasBegun = view.order !== "hand" || solved.playable !== "0";
    const isOn = hasBegun && !(isLit || view.focus || (view.ask && view.step));
    this.host.toggleAttribute("data-outcome", isOn);
    fill(find(".outcome", this.host), ...(isOn ? outcomeOf(solved, answer) : []));
    const title = solved.stopped ? _("The run so far") : _("The run in short");
    if (isOn) this.showHeading("", _("Select any node to see why, or press play."), title);
    return isOn;
  }

  /** The subproblem as a question. @param {any} node @param {any} solved */
  pose(node, solved) {
    this.showGiven(node, solved);
    this.say(html("span", { class: "question" }, _("Drop it, solve it, cut it or split it?")));
  }

  /** Follows `pose`. @param {string} other than its question, if any @param {string} rule in force */
  putQuestion(other, rule) {
    const question = find(".question", this.host);
    question.textContent = other || question.textContent;
    assign(question, { "data-asks": this.question });
    this.say(question, html("span", { class: "rule" }, rule));
  }

  /** All that is known before the verdict. @param {any} node @param {any} _solved */
  showGiven({ path, way }, _solved) {
    const { arc, caption, bound } = way.at(-1);
    // Places such as 2.0. are drawn nowhere in the tree, so such a node goes by its arc.
    const name = subproblemName(path, (path.endsWith(".") && arc) || path);
    const arcs = way.map((/** @type {any} */ one) => one.arc).filter(Boolean);
    const known = [
      arcs.length > MOST_ARCS ? `…, ${arcs.slice(-MOST_ARCS).join(", ")}` : arcs.join(", "),
      this.question !== "bound" && caption,
      this.question === "verdict" && bound,
    ];
    this.showHeading(path, known.filter(Boolean).join(" · "), name);
  }

  /** Both parts may be cut short, so each is whole in its title. @param {string} path @param {string} about */
  showHeading(path, about, name = subproblemName(path)) {
    fill(find("h2", this.host), name).title = path;
    fill(find(".about", this.host), about).title = about;
  }

  /** @param {import("../core/dom.js").Child[]} why */
  say(...why) {
    fill(find(".why", this.host), ...why);
  }
}
