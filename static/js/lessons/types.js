/**
 * The answers of the lesson routes. Texts are HTML, made by the server with raw HTML off.
 *
 * @typedef {{type: "prose", html: string}} ProseBlock
 * @typedef {{type: "instance", weights: string[], capacity: string}} InstanceBlock
 * @typedef {{type: "figure", show: string[], view: Record<string, string>,
 *   against: Record<string, string>, caption: string}} FigureBlock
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
