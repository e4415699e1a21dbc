/** One student's way through an exercise. Every verdict comes from the server. */

/** @import { TreeBoard } from "./board.js" */
/** @import { Track, Work } from "./progress.js" */
/** @import { Feedback, Field, Question } from "./types.js" */
import { ApiError, ask } from "../core/api.js";
import { announce, assign, fill, find } from "../core/dom.js";
import { kinds } from "../core/kinds.js";
import { activity, Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { alertOf, clearAlert } from "../panels/chrome.js";
import { AnswerForm } from "./answer-form.js";
import { showPartsOf } from "./board.js";
import { feedbackOn } from "./feedback.js";
import {
  counted,
  exerciseOf,
  FIRST_TRY,
  HELPED,
  keep,
  noteOpened,
  posedIn,
  SHOWN,
  tallyOf,
  trackOf,
  workIn,
} from "./progress.js";
import { showFeedback, showPosition, showRefusal, showSummary } from "./report.js";
import { typeset } from "./text.js";

/** @typedef {Record<string, string>} View */

const touch = matchMedia("(pointer: coarse)");

export class Session {
  /** @type {TreeBoard<any> | null} */
  #board = null;
  /** @type {Record<string, Promise<TreeBoard<any>>>} */
  #boards = {};
  #form = new AnswerForm(find("#fields", document, HTMLFieldSetElement));
  #latest = new Latest((error) => {
    // Under a refused seed, the exercise before it would pass for that seed's.
    if (error instanceof ApiError && !error.mayPass) find("#exercise").hidden = true;
    alertOf(error, () => this.#retry());
  });
  #retry = () => {};
  /** @type {View} */
  #view = { kind: "", level: "", seed: "", lang: "" };
  #track = trackOf(exerciseOf(this.#view));

  constructor() {
    const form = this.#form;
    form.onInput = () => {
      this.#board?.mirror(form.values);
      this.#keepWork({ values: form.values });
    };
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
    find("#erase").onclick = () =>
      this.#load(
        this.#view,
        { ...this.#track, done: 0, marks: [], work: {}, picks: undefined },
        true,
      );
    // Or this page would write its older state over what was done in another.
    for (const type of ["storage", "pageshow"]) addEventListener(type, () => this.#catchUp());
  }

  /** @param {Question["figures"]} figures */
  #boardOf({ problem, board = problem }) {
    const code =
      board === "any" ? import("./tree-board.js") : import(`../problems/${problem}/board.js`);
    this.#boards[board] ??= code.then(({ Board }) =>
      Object.assign(new Board(), { onPick: this.#pick.bind(this) }),
    );
    return this.#boards[board];
  }

  /** @param {string} field @param {string} value */
  #pick(field, value) {
    if (this.#form.isOpen && find("#fields").querySelector(`[name=${field}]`))
      this.#form.values = { [field]: value };
  }

  /** Opens an exercise where it was left. @param {View} view @param {boolean} takesFocus */
  open(view, takesFocus) {
    this.#board?.resetZoom();
    this.#load(view, trackOf(exerciseOf(view)), takesFocus);
  }

  #catchUp() {
    const track = trackOf(exerciseOf(this.#view));
    const isSame = JSON.stringify(track) === JSON.stringify(this.#track);
    if (!isSame && !activity.running) this.#load(this.#view, track, false);
  }

  /** The work on an open question waits there; an answered one is blank again. @param {number} done */
  #goTo(done) {
    const work = { ...this.#track.work };
    if (!this.#form.isOpen) delete work[this.#track.done];
    this.#load(this.#view, { ...this.#track, done, work }, true);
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
      const [asked, work] = [askedIn(view, track), workIn(track)];
      const [question, feedback] = await Promise.all([
        ask("practice", asked, signal),
        feedbackOn(asked, work, signal).catch((error) => {
          // A stored answer that is refused must not shut the exercise.
          if (!(error instanceof ApiError) || error.mayPass) throw error;
        }),
      ]);
      const board = await this.#boardOf(question.figures);
      signal.throwIfAborted();
      const isOver = !question.fields.length;
      this.#view = view;
      noteOpened(exerciseOf(view));
      const done = Math.min(track.done, question.questions);
      this.#keep({ ...(isOver ? counted(exerciseOf(view), track) : track), done, isOver });
      this.#show(question, board, isOver);
      if (track.work[track.done]) this.#form.values = work.values;
      if (feedback) this.#tell(feedback);
      if (!takesFocus) return;
      // On a phone, focus in a field would raise the keyboard over the figure.
      if (isOver || touch.matches) find("#prompt").focus({ preventScroll: !isOver });
      else if (!this.#form.isOpen) find("#check").focus();
      else {
        this.#form.focus();
        announce(question.prompt);
      }
    });
  }

  /** @param {Question} question @param {TreeBoard<any>} board @param {boolean} isOver */
  #show(question, board, isOver) {
    find("#exercise").hidden = false;
    find("#answer").hidden = isOver;
    find("#summary").hidden = !isOver;
    fill(find("#prompt"), typeset(question.prompt));
    showPosition(this.#track, question.questions);
    showFeedback({});
    find("#rules").textContent = question.rules;
    this.#form.show(question.fields.map((field) => inTreeWords(field, question.figures)));
    if (board !== this.#board) board.resetZoom();
    this.#board = board;
    showPartsOf(question.figures);
    board.show(question.figures, this.#asked);
    board.mirror({});
    if (isOver)
      showSummary(
        this.#track,
        tallyOf(exerciseOf(this.#view)),
        question.figures.link,
        this.#view.lang,
      );
    this.#showButtons();
  }

  #showButtons() {
    const { isOpen } = this.#form;
    find("#check").textContent = isOpen ? _("Check") : _("Continue");
    find("#help").textContent = workIn(this.#track).help ? _("Show the answer") : _("Hint");
    find("#help").hidden = !isOpen;
    assign(find("#undo"), { disabled: isOpen && !this.#track.done ? "" : null });
  }

  #check() {
    this.#keepWork({ values: this.#form.values });
    this.#submit({ tried: this.#form.values, tries: workIn(this.#track).tries + 1 });
  }

  #help() {
    this.#submit({ help: workIn(this.#track).help ? "answer" : "hint" });
  }

  /** Nothing counts until the server has answered. @param {Partial<Work>} changes */
  #submit(changes) {
    this.#run(async (signal) => {
      const work = { ...workIn(this.#track), ...changes };
      try {
        const feedback = await feedbackOn(this.#asked, work, signal);
        if (feedback)
          this.#take(feedback, { ...changes, help: feedback.hint ? "hint" : work.help });
      } catch (error) {
        if (!(error instanceof ApiError) || error.mayPass) throw error;
        showRefusal(error.message);
        this.#pointAt(error.field);
      }
    });
  }

  /** @param {Feedback} feedback @param {Partial<Work>} changes */
  #take(feedback, changes) {
    const { is_right, worked, field, picks } = feedback;
    const { done, marks } = this.#track;
    const mark = is_right ? FIRST_TRY : worked ? SHOWN : HELPED;
    // Undo takes an answer back, and not the help that it took.
    const most = Math.max(marks[done] ?? mark, mark);
    this.#track = { ...this.#track, marks: Object.assign([...marks], { [done]: most }) };
    // Work that lay ahead was on another tree.
    if (picks) this.#track = { ...this.#track, picks, work: { [done]: this.#track.work[done] } };
    this.#keepWork(changes);
    this.#tell(feedback);
    if (worked) find("#check").focus();
    else if (field && changes.tried) this.#pointAt(field);
    find("#feedback").scrollIntoView({ block: "nearest" });
  }

  /** @param {Feedback} feedback */
  #tell(feedback) {
    const { reason, worked, solution, figures, field } = feedback;
    const { values, tried } = workIn(this.#track);
    showFeedback(feedback);
    // "Not quite" speaks of the student's own answer, so that stays in the fields.
    if (solution && !reason) this.#form.values = solution;
    if (reason && values[field ?? ""] === tried[field ?? ""]) this.#form.blame(field);
    if (worked) this.#form.close();
    if (figures) this.#board?.show(figures, { ...this.#asked, answered: Boolean(worked) });
    this.#showButtons();
  }

  /** @param {string | null} field */
  #pointAt(field) {
    this.#form.blame(field);
    if (!touch.matches) this.#form.focus(field);
  }

  get #asked() {
    return askedIn(this.#view, this.#track);
  }

  /** @param {Partial<Work>} changes to the work on the present question */
  #keepWork(changes) {
    const track = this.#track;
    const work = { ...track.work, [track.done]: { ...workIn(track), ...changes } };
    this.#keep({ ...track, work });
  }

  /** @param {Track} track */
  #keep(track) {
    this.#track = track;
    keep(exerciseOf(this.#view), track);
  }
}

/** What names a question to the server. @param {View} view @param {Track} track */
function askedIn(view, { done, picks }) {
  const { kind, level, seed } = view;
  const given = Object.entries(view).filter(([, text]) => text);
  return { ...(posedIn(view) ? Object.fromEntries(given) : { kind, level, seed }), done, picks };
}

/** The API keeps a seeded exercise's first labels. @param {Field} field @param {Question["figures"]} figures */
function inTreeWords(field, { problem, board }) {
  const words = kinds.find(({ name }) => name === problem)?.words;
  if (field.name !== "verdict" || board || !words) return field;
  const labelOf = (/** @type {string} */ value) =>
    value === "branch" ? _("split") : words[value].legend;
  return {
    ...field,
    choices: field.choices.map(({ value }) => ({ value, label: labelOf(value) })),
  };
}
