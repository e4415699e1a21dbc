/** One student's way through an exercise. Every verdict comes from the server. */

/** @import { Board } from "./board.js" */
/** @import { Track } from "./progress.js" */
/** @import { Feedback, Question } from "./types.js" */
import { ApiError, ask } from "../core/api.js";
import { announce, assign, fill, find } from "../core/dom.js";
import { activity, Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { alertOf, clearAlert } from "../panels/chrome.js";
import { AnswerForm } from "./answer-form.js";
import { showPartsOf } from "./board.js";
import { KnapsackBoard } from "./knapsack-board.js";
import { ProgramBoard } from "./program-board.js";
import { FIRST_TRY, fresh, HELPED, keep, SHOWN, trackOf } from "./progress.js";
import { showFeedback, showPosition, showRefusal, showSummary } from "./report.js";
import { SubsetSumBoard } from "./subset-sum-board.js";
import { typeset } from "./text.js";

/** @typedef {Record<"kind" | "level" | "seed" | "lang", string>} View */

const touch = matchMedia("(pointer: coarse)");

export class Session {
  /** @type {Record<string, Board>} */
  #boards = {
    subset_sum: new SubsetSumBoard(),
    knapsack: new KnapsackBoard(),
    program: new ProgramBoard(),
  };
  #board = this.#boards.subset_sum;
  #form = new AnswerForm(find("#fields", document, HTMLFieldSetElement));
  #latest = new Latest((error) => alertOf(error, () => this.#retry()));
  #retry = () => {};
  /** @type {View} */
  #view = { kind: "", level: "", seed: "", lang: "" };
  #track = trackOf("", "");
  #wrongTries = 0;
  #hasHint = false;

  constructor() {
    const form = this.#form;
    form.onInput = () => this.#board.mirror(form.values);
    for (const board of Object.values(this.#boards)) {
      board.onPick = (field, value) => {
        if (form.isOpen && find("#fields").querySelector(`[name=${field}]`)) {
          form.values = { [field]: value };
        }
      };
    }
    /** A press while an answer is on its way would count twice. @param {() => void} action */
    const whenIdle = (action) => (/** @type {Event} */ event) => {
      event.preventDefault();
      if (!activity.running) action();
    };
    const proceed = whenIdle(() =>
      form.isOpen ? this.#check() : this.#goTo(this.#track.done + 1),
    );
    find("#answer").onsubmit = proceed;
    find("#figures").onkeydown = (event) => {
      if (event.key === "Enter" && event.target instanceof SVGElement) proceed(event);
    };
    find("#help").onclick = whenIdle(() => this.#help());
    find("#undo").onclick = whenIdle(() => this.#goTo(this.#track.done - Number(form.isOpen)));
    find("#again").onclick = whenIdle(() =>
      this.#load(this.#view, { ...this.#track, done: 0, marks: [] }, true),
    );
  }

  /** Opens an exercise where it was left. @param {View} view @param {boolean} takesFocus */
  open(view, takesFocus) {
    const [track, seed] = [trackOf(view.kind, view.level), Number(view.seed) || 0];
    for (const board of Object.values(this.#boards)) board.resetZoom();
    this.#load(view, track.seed === seed ? track : { ...track, ...fresh(seed) }, takesFocus);
  }

  /** @param {number} done */
  #goTo(done) {
    this.#load(this.#view, { ...this.#track, done }, true);
  }

  /** @param {(signal: AbortSignal) => Promise<void>} task */
  #run(task) {
    this.#retry = () => this.#run(task);
    this.#latest.run(async (signal) => {
      await task(signal);
      clearAlert();
    });
  }

  /** @param {View} view @param {Track} track @param {boolean} takesFocus */
  #load(view, track, takesFocus) {
    this.#run(async (signal) => {
      const question = await ask("practice", { ...view, done: track.done }, signal);
      [this.#view, this.#wrongTries, this.#hasHint] = [view, 0, false];
      const isOver = !question.fields.length;
      this.#keep(isOver ? finished(track, question.questions) : track);
      this.#show(question, isOver);
      if (!takesFocus) return;
      // On a phone, focus in a field would raise the keyboard over the figure.
      if (isOver || touch.matches) find("#prompt").focus({ preventScroll: !isOver });
      else {
        this.#form.focus();
        announce(question.prompt);
      }
    });
  }

  /** @param {Question} question @param {boolean} isOver */
  #show(question, isOver) {
    find("#exercise").hidden = false;
    find("#answer").hidden = isOver;
    find("#summary").hidden = !isOver;
    fill(find("#prompt"), typeset(question.prompt));
    showPosition(this.#track, question.questions);
    showFeedback({});
    find("#rules").textContent = question.rules;
    this.#form.show(question.fields);
    this.#board = this.#boards[question.figures.problem];
    showPartsOf(question.figures.problem);
    this.#board.show(question.figures);
    this.#board.mirror({});
    if (isOver) showSummary(this.#track, this.#board.linkTo(question.figures), this.#view.lang);
    this.#showButtons();
  }

  #showButtons() {
    const { isOpen } = this.#form;
    find("#check").textContent = isOpen ? _("Check") : _("Continue");
    find("#help").textContent = this.#hasHint ? _("Show the answer") : _("Hint");
    find("#help").hidden = !isOpen;
    assign(find("#undo"), { disabled: isOpen && !this.#track.done ? "" : null });
  }

  #check() {
    const query = { ...this.#asked, ...this.#form.values, attempt: this.#wrongTries + 1 };
    this.#run(async (signal) => {
      try {
        const feedback = await ask("practice/grade", query, signal);
        if (!feedback.is_right) this.#wrongTries++;
        this.#take(feedback);
      } catch (error) {
        if (!(error instanceof ApiError) || error.mayPass) throw error;
        showRefusal(error.message);
        this.#pointAt(error.field);
      }
    });
  }

  #help() {
    const query = { ...this.#asked, worked: this.#hasHint };
    this.#run(async (signal) => this.#take(await ask("practice/help", query, signal)));
  }

  /** @param {Feedback} feedback */
  #take(feedback) {
    const { is_right, reason, hint, worked, solution, figures, field } = feedback;
    const { done, marks } = this.#track;
    const mark = is_right ? FIRST_TRY : worked ? SHOWN : HELPED;
    // Undo takes an answer back, and not the help that it took.
    this.#keep({
      ...this.#track,
      marks: Object.assign([...marks], { [done]: Math.max(marks[done] ?? mark, mark) }),
    });
    this.#hasHint ||= Boolean(hint);
    showFeedback(feedback);
    // "Not quite" speaks of the student's own answer, so that stays in the fields.
    if (solution && !reason) this.#form.values = solution;
    if (reason) this.#form.blame(field);
    if (worked) this.#form.close();
    if (figures) this.#board.show(figures);
    this.#showButtons();
    if (worked) find("#check").focus();
    else if (field) this.#pointAt(field);
    find("#feedback").scrollIntoView({ block: "nearest" });
  }

  /** @param {string | null} field */
  #pointAt(field) {
    this.#form.blame(field);
    if (!touch.matches) this.#form.focus(field);
  }

  get #asked() {
    return { ...this.#view, done: this.#track.done };
  }

  /** @param {Track} track */
  #keep(track) {
    this.#track = track;
    keep(this.#view.kind, this.#view.level, track);
  }
}

/** Counts an exercise once, however often its end is reached. @param {Track} track @param {number} done */
function finished(track, done) {
  if (track.isCounted) return { ...track, done };
  const flawless = track.flawless + Number(track.marks.every((mark) => mark === FIRST_TRY));
  return { ...track, done, isCounted: true, finished: track.finished + 1, flawless };
}
