/** In an exported file, what stands in for the server and the address bar. See offline/main.js. */

/**
 * @typedef {object} Carried
 * @property {() => string} search the query of the view that the file is opened at
 * @property {(link: string) => void} keep notes the view, for a reload
 * @property {<Change extends Record<string, string | undefined>>(change: Change,
 *   view: Record<string, string>) => Change} allowed the part of a change that the file can show
 * @property {(url: string) => {answer: any, fault?: string, field?: string}} reply
 * @property {{text: string, style: string}} handout what the file prints
 */

/** @type {Carried | undefined} */
export const carried = /** @type {any} */ (globalThis).carried;
