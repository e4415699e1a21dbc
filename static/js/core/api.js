/** The client of /api/v1. */

/** @import { AnswerTo } from "../answers.js" */
import { carried } from "./carried.js";
import { _, language } from "./messages.js";
import { notation } from "./notation.js";

/** @typedef {Record<string, string | number | boolean | null | undefined>} Query */

const REMEMBERED = 48;
const RESENDINGS = 3; // each may reach another replica
/** @type {Map<string, unknown>} */
const answers = new Map();
// The server sends with the page what it expects to be asked first.
const sent = JSON.parse(document.getElementById("answers")?.textContent || "[]");
for (const [route, query, answer] of sent) answers.set(address(route, query), answer);

/** Tells the page that a request is waiting for an overloaded server. */
export const overload = new EventTarget();

/** A page that opens files says here how one that the server has lost is sent again. */
export const lostFiles = { resend: async (/** @type {string} */ _id) => false };

export class ApiError extends Error {
  /** @param {string} message @param {string | null} field @param {boolean} mayPass */
  constructor(message, field, mayPass) {
    super(message);
    this.field = field;
    /** Whether the same request may succeed later. */
    this.mayPass = mayPass;
  }
}

/** @param {string} route @param {Query} query */
export function address(route, query) {
  const search = new URLSearchParams();
  const written = carried ? {} : notation.query; // a file has its one notation
  for (const [name, value] of Object.entries({ ...query, ...written, lang: language })) {
    if (value !== null && value !== undefined) search.set(name, String(value));
  }
  search.sort(); // one address for one question, whoever words it
  return `api/v1/${route}?${search}`;
}

/**
 * @template {string} R
 * @param {R} route @param {Query} query @param {AbortSignal} [signal]
 * @returns {Promise<AnswerTo<R>>}
 */
export async function ask(route, query, signal) {
  const url = address(route, query);
  const answer = answers.get(url) ?? (await answerAt(url, signal));
  remember(url, answer);
  signal?.throwIfAborted();
  return answer;
}

/** In an exported file, it comes from inside. @param {string} url @param {AbortSignal} [signal] */
function answerAt(url, signal) {
  if (!carried) return reach(url, { signal }, (reply) => reply.json());
  const { answer, fault, field } = carried.reply(url);
  if (fault) throw new ApiError(fault, field || null, false);
  return answer;
}

/**
 * Shows an answer as its results come, and last of all whole.
 * @template {string} R
 * @param {R} route @param {Query} query @param {AbortSignal} signal
 * @param {(answer: AnswerTo<R>, isPartial: boolean) => void} show
 */
export async function follow(route, query, signal, show) {
  const url = address(route, query);
  for (let after = 0; after !== undefined; ) {
    const answer =
      answers.get(url) ??
      (await reach(address(route, { ...query, after }), { signal }, (reply) => reply.json()));
    after = answer.more;
    if (after === undefined) remember(url, answer);
    signal.throwIfAborted();
    show(answer, after !== undefined);
  }
}

/** @param {string} url @param {unknown} answer */
function remember(url, answer) {
  answers.delete(url);
  answers.set(url, answer);
  if (answers.size > REMEMBERED) answers.delete(answers.keys().next().value ?? "");
}

/**
 * Fetches, waiting out overload and replacing a lost file, and turns every failure into an ApiError.
 * @template T
 * @param {string} url @param {RequestInit} options @param {(reply: Response) => Promise<T>} read
 * @param {(url: string, options: RequestInit) => Promise<Response>} [send]
 * @returns {Promise<T>}
 */
export async function reach(url, options, read, send = fetch) {
  try {
    for (let resent = 0; ; ) {
      const reply = await send(url, options);
      if (reply.ok) return await read(reply);
      const lost = reply.status === 404 && new URL(url, location.href).searchParams.get("file");
      if (lost && resent++ < RESENDINGS && (await lostFiles.resend(lost))) continue;
      const seconds = Number(reply.headers.get("Retry-After"));
      if (reply.status !== 503 || !seconds) throw await failure(reply);
      overload.dispatchEvent(new Event("wait"));
      // The jitter keeps a whole class from coming back in the same instant.
      await new Promise((resume) => setTimeout(resume, seconds * 1000 * (1 + Math.random() / 2)));
    }
  } catch (error) {
    if (error instanceof ApiError || options.signal?.aborted) throw error;
    throw new ApiError(_("The server does not answer. Check that it is running."), null, true);
  }
}

/** @param {Response} reply */
async function failure(reply) {
  const body = await reply.json().catch(() => null);
  if ((reply.status < 500 || reply.status === 507) && typeof body?.detail === "string") {
    return new ApiError(body.detail, body.field ?? null, false);
  }
  if (reply.status === 413) {
    return new ApiError(_("The server refused a file this large."), null, false);
  }
  if (reply.status < 500) {
    return new ApiError(_("The server refused a request this long. Use fewer items."), null, false);
  }
  const message = _("The server answered with error {status}.", { status: reply.status });
  return new ApiError(message, null, true);
}
