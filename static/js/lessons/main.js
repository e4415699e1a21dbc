/** A lesson. The server sends it only as far as the open question, and each answer opens more. */

/** @import { Reply } from "./progress.js" */
/** @import { Grade, LessonText, QuestionBlock } from "./types.js" */
/** @import { Query } from "../core/api.js" */
import { address, reach } from "../core/api.js";
import { assign, find } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { alertOf, clearAlert, setUpChrome } from "../panels/chrome.js";
import { addFigure } from "./figures.js";
import { keep, repliesTo, showStandings } from "./progress.js";
import { QuestionCard } from "./question.js";
import { instanceCard, written } from "./text.js";

const { name = "", revision = "" } = find("#lesson").dataset;
const host = find("#blocks");
const loader = new Latest((error) => alertOf(error, advance));
let replies = repliesTo(name, revision);
/** @type {QuestionCard[]} */
const cards = [];
let [blocksShown, cardsClosed] = [0, 0];

/** Never from the cache of answers: a lecturer may be editing the file. @param {string} route @param {Query} query @param {AbortSignal} [signal] */
function request(route, query, signal) {
  const url = address(`lessons/${route}`, { lesson: name, ...query });
  return reach(url, { signal }, (reply) => reply.json());
}

function advance() {
  loader.run(async (signal) => {
    /** @type {LessonText} */
    const lesson = await request("text", { answered: replies.length }, signal);
    if (lesson.revision !== revision) return location.reload();
    clearAlert();
    show(lesson);
  });
}

/** @param {LessonText} lesson */
function show(lesson) {
  const isResuming = !blocksShown && replies.length > 0;
  for (const block of lesson.blocks.slice(blocksShown)) {
    if (block.type === "prose")
      host.append(assign(written("div", block.html, lesson.language), { class: "prose" }));
    else if (block.type === "instance") host.append(instanceCard(block));
    else if (block.type === "figure") addFigure(host, block, lesson.language);
    else host.append(newCard(block, lesson).element);
  }
  blocksShown = lesson.blocks.length;
  const questions = lesson.blocks.filter((block) => block.type === "question");
  for (; questions[cardsClosed]?.worked; cardsClosed++)
    cards[cardsClosed].close(questions[cardsClosed], replies[cardsClosed]);

  const isFinished = cardsClosed === lesson.questions;
  const right = replies.slice(0, cardsClosed).filter(({ misses }) => !misses).length;
  find("#ending").hidden = !isFinished;
  find("#ending .score").textContent = cardsClosed
    ? _("Right at the first try: {right} of {total}.", { right, total: cardsClosed })
    : "";
  find("#restart").hidden = !cardsClosed;
  if (isResuming && !isFinished) cards[cardsClosed].element.scrollIntoView({ block: "center" });
  else if (!isResuming) cards[cardsClosed - 1]?.element.scrollIntoView({ block: "start" });
}

/** @param {QuestionBlock} block @param {LessonText} lesson */
function newCard(block, lesson) {
  const question = cards.length + 1;
  /** @type {(answer: string, misses: number) => Promise<Grade>} */
  const grade = (answer, misses) => request("grade", { question, answer, misses });
  const card = new QuestionCard(block, question, lesson, grade);
  card.onDone = (reply) => {
    record([...replies.slice(0, question - 1), reply]);
    advance();
  };
  cards.push(card);
  return card;
}

/** @param {Reply[]} all */
function record(all) {
  replies = all;
  keep(name, revision, replies);
  showStandings();
}

find("#restart").addEventListener("click", () => {
  record([]);
  scrollTo(0, 0);
  location.reload();
});
setUpChrome(() => location.href);
showStandings();
advance();
