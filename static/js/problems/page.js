/** A page about one problem: its link, its form, and what happens when a request fails. */

import { ApiError, ask } from "../core/api.js";
import { carried } from "../core/carried.js";
import { assign, find } from "../core/dom.js";
import { pageKind, problemOf, unnamedFigure } from "../core/kinds.js";
import { Latest } from "../core/latest.js";
import { notation } from "../core/notation.js";
import { isArrival } from "../core/storage.js";
import { UrlState } from "../core/url-state.js";
import { alertOf, carryAlong, clearAlert, setUpChrome, toast } from "../panels/chrome.js";
import { setUpExamples } from "../panels/examples-menu.js";
import { setUpBooks, showBooks } from "./books.js";
import { Draft } from "./draft.js";
import { reloadsForNotation, setUpNotation } from "./notation.js";

/** @template {Record<string, string>} View */
export class ProblemPage {
  /** Where the problem can be driven by hand. @type {import("../bounded/kept-run.js").KeptRun | null} */
  keptRun = null;
  #fresh;
  #draft = new Draft(pageKind.name);
  /** What the picture answers; empty before the first. */
  #answered = "";
  /** Whether the form holds an edit that the server has not taken. */
  #isEdited = false;
  /** Whether the form holds an edit that the server could not be asked about. */
  #isEditMissed = false;
  /** For the loaders of the page's parts. */
  onError = (/** @type {unknown} */ error) => this.fail(error);
  #loader = new Latest(this.onError);
  #editor = new Latest((error) => {
    this.#isEditMissed = error instanceof ApiError && error.mayPass;
    this.fail(error, () => this.#edit(), true);
  });

  /**
   * @param {typeof import("./form.js").ProblemForm} Form
   * @param {Record<string, string>} defaults of all that the link holds besides the problem
   * @param {Partial<View>} fresh what names parts of one tree, and so goes with a new problem
   * @param {string[]} [written] what a link has even at its default, as it has the instance
   */
  constructor(Form, defaults, fresh, written = []) {
    this.form = new Form(find("#problem", document, HTMLFormElement));
    this.#fresh = fresh;
    const all = /** @type {View} */ ({ ...pageKind.defaults, ...notation.defaults, ...defaults });
    this.state = new UrlState(all, [...pageKind.fields, ...written], (view) => {
      const figure = unnamedFigure(view);
      const implied = all.figure && figure !== all.figure ? { figure } : {};
      return /** @type {{}} */ ({ ...implied, ...this.impliedBy(view) });
    });
  }

  /** The defaults that the rest of a link changes. @param {View} _view @returns {Record<string, string>} */
  impliedBy(_view) {
    return {};
  }

  /** @param {Record<string, string>} view */
  problemOf(view) {
    return problemOf(view);
  }

  start() {
    setUpChrome(() => this.state.link());
    setUpExamples(
      document.getElementById("examples"),
      () => JSON.stringify(this.form.values),
      (search) => this.open(this.exampleOf(search)),
    );
    setUpBooks(this);
    setUpNotation(this);
    this.state.onChange = (cause) => (cause === "history" ? this.restore() : this.refresh());
    this.form.onEdit = (gesture) => this.#edit(gesture);
    this.form.onDone = () => this.state.endGesture();
    if (isArrival && this.#draft.over(this.state.view)) this.#draft.drop();
    this.restore();
  }

  /** What an example's link changes in the view. @param {string} search @returns {Record<string, string>} */
  exampleOf(search) {
    return this.problemOf(this.state.read(search));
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
    const typed = this.#draft.over(this.state.view);
    this.form.values = { ...this.state.view, ...typed };
    this.#accept();
    this.refresh();
    if (typed) this.#edit();
  }

  /** @param {Partial<View>} change of this problem, made from outside the form */
  pose(change) {
    this.state.update({ ...this.#anew(), ...change });
    this.restore();
  }

  /** Leaves this problem for another. @param {Record<string, string>} problem */
  open(problem) {
    this.#draft.leaveFor({ ...this.state.view, ...problem });
    this.pose({ ...this.#fresh, ...problem });
  }

  refresh() {
    if (!carried && reloadsForNotation(this)) return;
    showBooks(this);
    this.#showQuestion();
    this.#loader.run(async (signal) => {
      let { view } = this.state;
      const resumed = await this.keptRun?.resume(view, signal);
      if (resumed) {
        if (this.#questionOf(view) !== this.#questionOf(this.state.view)) return; // a newer one waits
        this.state.amend(/** @type {Partial<View>} */ (resumed));
        view = { ...view, ...resumed };
      }
      const solved = await this.solve(this.problemOf(view), signal);
      const show = await this.load(view, signal);
      this.#answered = this.#questionOf(view);
      this.#showQuestion();
      delete document.body.dataset.empty;
      if (!this.#isEdited) clearAlert(); // it may say why the edit is not taken
      this.form.showRead(solved);
      this.keptRun?.show(view);
      show();
      if (this.#isEditMissed) this.#edit();
    });
  }

  /**
   * The last good picture stays.
   * @param {unknown} error @param {() => void} [retry] @param {boolean} [isOfEdit]
   */
  fail(error, retry = () => this.refresh(), isOfEdit = false) {
    this.interrupt();
    const { message, field } = error instanceof ApiError ? error : { message: "", field: null };
    const repair = this.#repairFor(field, isOfEdit);
    if (this.form.has(field)) {
      clearAlert();
      // The fields may no longer hold what the link does.
      if (isOfEdit || !this.#isEdited) this.form.showFault(field, message);
    } else if (isOfEdit && this.#isRuleOfBook(field)) {
      // The text may be half mended, as a symmetric table is between a cell and its mirror.
      this.form.showFault(pageKind.fields[0], message);
    } else if (repair) {
      toast(message);
      this.state.amend(repair);
      this.restore();
    } else {
      alertOf(error, retry);
    }
    if (!this.#answered) document.body.dataset.empty = "";
  }

  /** Whether a setting is still as the chosen book has it. @param {string | null} field */
  #isRuleOfBook(field) {
    const rules = document.querySelector("#as-in [data-book]:checked")?.getAttribute("data-rules");
    return (
      field !== null && new URLSearchParams(rules ?? "").get(field) === this.form.values[field]
    );
  }

  /**
   * A link may name something that the tree lacks; it then opens without that.
   * @param {string | null} field @param {boolean} isOfEdit which names no part of a tree
   */
  #repairFor(field, isOfEdit) {
    if (field === null || field.endsWith("file")) return null;
    const own = /** @type {Partial<View>} */ (
      field in this.state.defaults ? { [field]: this.state.defaults[field] } : {}
    );
    const sparing = this.keptRun?.repair(this.state.view, field);
    const repairs = isOfEdit ? [own] : [own, this.#fresh];
    if (sparing) repairs.unshift(...repairs.map((repair) => ({ ...repair, ...sparing })));
    return repairs.find((repair) => this.state.link(repair) !== this.state.link());
  }

  /** What a change of the problem does to the rest of the view. */
  #anew() {
    return { ...this.#fresh, ...this.keptRun?.setAside(this.state.view) };
  }

  /** The problem and its settings, without the place in its tree. @param {View} view */
  #questionOf(view) {
    const fields = Object.keys(this.form.values).map((name) => view[name]);
    return JSON.stringify([this.problemOf(view), view.aside, fields]);
  }

  /** Dims an answer to another question than the present one, and hands that to the other pages. */
  #showQuestion() {
    const { view } = this.state;
    const isOutdated = this.#isEdited || this.#answered !== this.#questionOf(view);
    assign(document.body, { "data-outdated": this.#answered && isOutdated ? "" : null });
    carryAlong(pageKind.name, {
      ...this.problemOf(view),
      ...notation.query,
      aside: view.aside || null,
    });
  }

  /** The form and the picture are of one problem again. */
  #accept() {
    this.form.showFault(null);
    this.#isEdited = false;
  }

  /** What was typed becomes the view only once the server has taken it. @param {string} [gesture] */
  #edit(gesture) {
    const values = /** @type {Partial<View>} */ (this.form.values);
    this.interrupt();
    this.#isEditMissed = false;
    this.#isEdited = true;
    this.#showQuestion();
    this.#draft.keep(this.form.texts, this.state.view);
    this.#editor.run(async (signal) => {
      const isSame = this.state.link(values) === this.state.link();
      const edited = { ...this.state.view, ...(isSame ? {} : this.#fresh), ...values };
      const solved = await this.check(this.problemOf(edited), signal);
      this.#accept();
      const change = isSame
        ? {}
        : { ...this.#anew(), ...values, ...this.keptAcrossEdit(solved, values) };
      // More may have been typed meanwhile.
      this.#draft.keep(this.form.texts, { ...this.state.view, ...change });
      this.#isEdited = JSON.stringify(this.form.values) !== JSON.stringify(values);
      this.state.update(change, gesture);
    });
  }
}
