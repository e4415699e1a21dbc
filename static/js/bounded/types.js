/**
 * The API's answers about a run that cuts by bounds. Values are exact: integers, decimals or p/q.
 *
 * @typedef {import("../answers.js").Counts & {waiting?: string, cut?: string}} Counts
 * @typedef {Record<"record" | "global_bound" | "record_label" | "bound_label" | "gap_label",
 *   string | null>} Gap
 *
 * @typedef {Gap & {optimum: string | null, stopped: boolean, without_tree: boolean, unbeaten?: true,
 *   solution_path: string | null, found_at: string | null, counts: Counts, playable: string,
 *   notices: string[], sense?: "min" | "max", given?: string, solution_label?: string | null,
 *   table?: string[][], optimum_label?: string | null,
 *   wrong_bound?: {node: string, solution: string} | null,
 *   profit_unit?: import("../core/numbers.js").Unit}} Solved
 *
 * @typedef {{path: string, status: string, bound: string | null, time?: string | null}} NodeFields
 * @typedef {{variable: number, label: string, about: string, is_usual: boolean}} Choice
 * @typedef {{arc: string, caption: string, bound: string | null, value: string | null,
 *   is_wrong: boolean}} Decision
 * @typedef {NodeFields & {record: string | null, counts: Counts, best: string | null,
 *   step: string | null, twin: string | null, explanation: string, choices: Choice[],
 *   way?: Decision[]}} NodeDetail
 *
 * @typedef {Gap & {step: string, node: NodeFields, record_path: string | null,
 *   waiting: {path: string, label: string}[], waiting_count: number}} MethodState
 *
 * @typedef {import("../answers.js").Drawn & Nodes} Drawing
 * @typedef {object} Nodes
 * @property {boolean} is_binary
 * @property {number[]} degree
 * @property {number[]} offset
 * @property {string[]} arc
 * @property {string[]} status
 * @property {number[]} step
 * @property {Record<string, (string | null)[]>} facts
 * @property {string[][]} level_questions
 * @property {string[]} record_paths
 * @property {Record<number, number>} cut_by
 * @property {number[]} optimal
 * @property {(number | null)[]} [height]
 * @property {Record<number, number>} [lit]
 *
 * @typedef {{steps: number[], record: (string | null)[], bound: (string | null)[],
 *   times?: number[]}} Closing
 * @typedef {{nodes: Record<string, string | null>, step_limit: number,
 *   smallest: string | null}} Rivals
 * @typedef {{step_limit: number, around: Record<string, string>,
 *   choices: Record<string, string[]>, settings: {
 *   setting: Record<string, string>, counts: Counts | null, found_at: string | null}[]}} Variants
 *
 * @typedef {{solved: Solved, drawing: Drawing, node: NodeDetail, step: MethodState}} Answers
 * @typedef {import("../explorer/load.js").Loaded<Answers>} Loaded
 */

export {};
