/** A page about one problem: its link, its form, and what happens when a request fails. */

import { ApiError, ask } from "../core/api.js";
import { find } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { UrlState } from "../core/url-state.js";
import { alertOf, carryAlong, clearAlert, setUpChrome, toast } from "../panels/chrome.js";
import { setUpExamples } from "../panels/examples-menu.js";

/**
 * How a link poses a problem.
 * @typedef {object} Posing
 * @property {string} name
 * @property {typeof import("./form.js").ProblemForm} Form
 * @property {string[]} given the parameters that a link always has
 * @property {(view: Record<string, string>) => Record<string, string>} problemOf the API's query
 */

/** @template {Record<string, string>} View */
export class ProblemPage {
  #fresh;
  #hasShown = false;
  /** Whether the form holds an edit that the server could not be asked about. */
  #isEditMissed = false;
  #loader = new Latest((error) => this.fail(error));
  #editor = new Latest((error) => {
    this.#isEditMissed = error instanceof ApiError && error.mayPass;
    document.body.dataset.refused = "";
    this.fail(error, () => this.#edit());
  });

  /**
   * @param {Posing} posing
   * @param {View} defaults of everything that the link holds
   * @param {Partial<View>} fresh what names parts of one tree, and so goes with a new problem
   */
  constructor(posing, defaults, fresh) {
    this.posing = posing;
    this.form = new posing.Form(find("#problem", document, HTMLFormElement));
    this.#fresh = fresh;
    this.state = new UrlState(defaults, posing.given);
  }

  start() {
    setUpChrome(() => this.state.link());
    setUpExamples(
      document.getElementById("examples"),
      () => JSON.stringify(this.form.values),
      (search) => {
        const example = this.posing.problemOf(this.state.read(search));
        this.pose(/** @type {Partial<View>} */ (example));
      },
    );
    this.state.onChange = (cause) => (cause === "history" ? this.restore() : this.refresh());
    this.form.onEdit = (gesture) => this.#edit(gesture);
    this.form.onDone = () => this.state.endGesture();
    this.restore();
  }

  /**
   * Loads what a view needs, and returns the function that shows it.
   * @param {View} _view @param {AbortSignal} _signal @returns {Promise<() => void>}
   */
  async load(_view, _signal) {
    return () => {};
  }

  /** @param {Record<string, string>} problem @param {AbortSignal} signal @returns {Promise<unknown>} */
  solve(problem, signal) {
    return ask("solve", problem, signal);
  }

  /** Fails where the server refuses an edit. @param {Record<string, string>} problem @param {AbortSignal} signal */
  check(problem, signal) {
    return this.solve(problem, signal);
  }

  /** Called before the problem changes under the page, or as a request fails. */
  interrupt() {}

  /** What an edit keeps of the fresh fields. @param {any} _solved @param {Partial<View>} _values @returns {Partial<View>} */
  keptAcrossEdit(_solved, _values) {
    return {};
  }

  /** Makes the controls follow the view, where something other than they changed it. */
  restore() {
    this.#editor.cancel();
    this.#isEditMissed = false;
    this.interrupt();
    this.form.values = this.state.view;
    this.#accept();
    this.refresh();
  }

  /** @param {Partial<View>} change of the problem, made from outside the form */
  pose(change) {
    this.state.update({ ...this.#fresh, ...change });
    this.restore();
  }

  refresh() {
    const { view } = this.state;
    this.#loader.run(async (signal) => {
      const problem = this.posing.problemOf(view);
      const solved = await this.solve(problem, signal);
      const show = await this.load(view, signal);
      this.#hasShown = true;
      delete document.body.dataset.empty;
      clearAlert();
      carryAlong(this.posing.name, problem);
      this.form.showRead(solved);
      show();
      if (this.#isEditMissed) this.#edit();
    });
  }

  /** The last good picture stays. @param {unknown} error @param {() => void} [retry] */
  fail(error, retry = () => this.refresh()) {
    this.interrupt();
    const { message, field } = error instanceof ApiError ? error : { message: "", field: null };
    const repair = this.#repairFor(field);
    if (this.form.has(field)) {
      clearAlert();
      this.form.showFault(field, message);
    } else if (repair) {
      toast(message);
      this.state.amend(repair);
      this.restore();
    } else {
      alertOf(error, retry);
    }
    if (!this.#hasShown) document.body.dataset.empty = "";
  }

  /** A link may name something that the tree lacks; it then opens without that. @param {string | null} field */
  #repairFor(field) {
    if (field === null || field.endsWith("file")) return null;
    const own = /** @type {Partial<View>} */ (
      field in this.state.defaults ? { [field]: this.state.defaults[field] } : {}
    );
    return [own, this.#fresh].find((repair) => this.state.link(repair) !== this.state.link());
  }

  /** The form and the picture are of one problem again. */
  #accept() {
    this.form.showFault(null);
    delete document.body.dataset.refused;
  }

  /** What was typed becomes the view only once the server has taken it. @param {string} [gesture] */
  #edit(gesture) {
    const values = /** @type {Partial<View>} */ (this.form.values);
    this.interrupt();
    this.#isEditMissed = false;
    this.#editor.run(async (signal) => {
      const isSame = this.state.link(values) === this.state.link();
      const edited = { ...this.state.view, ...(isSame ? {} : this.#fresh), ...values };
      const solved = await this.check(this.posing.problemOf(edited), signal);
      this.#accept();
      this.state.update(
        isSame ? {} : { ...this.#fresh, ...values, ...this.keptAcrossEdit(solved, values) },
        gesture,
      );
    });
  }
}
