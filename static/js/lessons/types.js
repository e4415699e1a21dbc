/**
 * The answers of the lesson routes. Texts are HTML, made by the server with raw HTML off.
 *
 * @typedef {{type: "prose", html: string}} ProseBlock
 * @typedef {{type: "instance", problem: string, weights: string[], capacity: string,
 *   profits: string[] | null, ratios: string[] | null, statement: string[] | null}} InstanceBlock
 * @typedef {{type: "figure", problem: string, show: string[], view: Record<string, string>,
 *   against: Record<string, string>, hides: string, caption: string}} FigureBlock
 *
 * @typedef {object} Problem what a problem gives to the lessons
 * @property {(instance: InstanceBlock) => HTMLElement[]} card
 * @property {(instance: InstanceBlock) => string} inWords
 * @property {(host: HTMLElement, block: FigureBlock) =>
 *   {page: string, query: Record<string, string>} | null} draw returns where it is seen in full
 *
 * @typedef {object} QuestionBlock
 * @property {"question"} type
 * @property {string} ask
 * @property {"number" | "choice" | "path" | "subset"} kind
 * @property {InstanceBlock | null} instance
 * @property {[string, string][]} options
 * @property {string | null} answer
 * @property {string | null} worked
 *
 * @typedef {ProseBlock | InstanceBlock | FigureBlock | QuestionBlock} Block
 * @typedef {{question_keys: string[], language: string, questions: number,
 *   blocks: Block[]}} LessonText
 * @typedef {{is_right: boolean, reason: string | null, hint: string | null,
 *   worked: string | null}} Grade
 */

export {};
