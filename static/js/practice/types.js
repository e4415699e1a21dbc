/**
 * The answers of the practice routes.
 *
 * @typedef {{problem: string, board?: string, link: Record<string, string> | null}} Figures the rest is its board's
 * @typedef {Figures & {drawing: import("../bounded/types.js").Drawing, focus: string | null,
 *   record: string | null, record_path: string | null}} BoundedFigures
 *
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {"chips" | "list" | "digits" | "text"} control
 * @property {{value: string, label: string}[]} choices
 * @property {string | null} only_with
 *
 * @typedef {{questions: number, prompt: string, rules: string, fields: Field[],
 *   figures: Figures}} Question
 *
 * @typedef {object} Feedback
 * @property {boolean} is_right
 * @property {string | null} reason
 * @property {string | null} field
 * @property {string | null} hint
 * @property {string | null} worked
 * @property {Record<string, string> | null} solution
 * @property {Figures | null} figures
 * @property {string | null} picks
 *
 * @typedef {{practice: Question, "practice/grade": Feedback, "practice/help": Feedback,
 *   "practice/figure": import("../marks/types.js").Marks}} PracticeRoutes
 */

export {};
