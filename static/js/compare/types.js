/**
 * What a problem hands to the comparison.
 *
 * @typedef {import("./view-state.js").Sides} Sides
 * @typedef {import("../tree/view.js").TreeView & {show: (content: any) => void}} Tree
 *
 * @typedef {object} Compared
 * @property {(view: import("./view-state.js").View) => Sides} sidesOf
 * @property {(host: HTMLElement, label: string) => Tree} treeIn
 * @property {(drawing: any) => import("../tree/scene.js").Scene} sceneOf
 * @property {(own: any, other: any, view: import("./view-state.js").View) => string} nameOf a setting, beside the other one
 * @property {(sides: Sides, signal: AbortSignal) => Promise<string>} [whyApart] why the trees share no layout; empty if they do
 * @property {boolean} [isAlwaysApart]
 * @property {(solved: any, own: any) => boolean} [hasNoTree]
 *
 * @typedef {object} Solved what the comparison reads in any problem's answer
 * @property {{nodes: string} | null} counts
 * @property {string | null} optimum
 * @property {boolean} [stopped]
 * @property {string} [format] of a log
 * @property {string[]} notices
 */

export {};
