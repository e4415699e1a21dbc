/**
 * What a problem hands to the tree.
 *
 * @typedef {object} Shapes
 * The distinct subtrees, laid out. Shape 0 is the top, at x = 0, and one unit of x is the least
 * distance between two nodes of a level. A child's rank counts from the left.
 * @property {string} focus the path of the top node
 * @property {number} nodes
 * @property {number} levels
 * @property {number} left
 * @property {number} right
 * @property {string[][]} [level_names] of what is decided below each level, in ever shorter forms
 * @property {boolean} isBinary whether paths are bits, with the 1-child on the left
 * @property {(shape: number) => number} degree how many children are shown
 * @property {(shape: number, rank: number) => number} child its shape
 * @property {(shape: number, rank: number) => number} offset its x, from its parent's
 * @property {Record<string, string>} [numbers] by path, what the notation calls each node
 * @property {string[][]} [arcs] by level and rank, labels that take the place of `arc`
 * @property {(shape: number, rank: number) => string} arc the label on the way to it
 * @property {string[]} status "branch", or a kind of leaf
 * @property {number[] | null} step when each is taken; null where the order is depth first
 * @property {Record<number, unknown>} folds has a key for each folded shape
 * @property {Record<number, string>} twins the path of the node that a leaf points to
 * @property {boolean} [pointsWhenChosen] whether it does so only while it is selected or current
 * @property {Record<number, number>} [lit] has a key for each shape that an answer picks out
 * @property {boolean[]} [ghost] in a comparison: nodes that only the other setting reaches
 * @property {Record<number, Saving>} [savings]
 * @property {"A" | "B" | "both"} [side]
 *
 * @typedef {object} Saving
 * @property {"A" | "B"} side the setting that needs fewer nodes here
 * @property {string | null} nodes
 *
 * @typedef {object} Labels
 * @property {Record<string, import("../core/words.js").Wording>} kinds
 * @property {(node: number) => import("../core/words.js").Facts} facts all but its path
 * @property {string[][]} levels what is decided between each two, the fullest wording first
 * @property {string[]} [monospaced] the roles of caption lines that are set so
 * @property {number} [longest] characters in a caption's line, if a column should widen for them
 *
 * @typedef {import("./view.js").TreeView & {show(content: any): void,
 *   sceneOf: (drawing: any) => import("./scene.js").Scene}} KindTree takes the API's drawing
 * @typedef {new (host: HTMLElement, label?: string) => KindTree} TreeClass
 *
 * @typedef {Pick<TreeContent, "selected" | "now" | "whole"> & {record?: string | null}} Moment
 *   `record` is the node that holds the record by `now`
 *
 * @typedef {object} TreeContent
 * @property {import("./scene.js").Scene} scene
 * @property {Labels} labels
 * @property {string | null} [selected]
 * @property {import("../core/paths.js").Progress | null} [now] where a run is being played
 * @property {string | null} [solution] the path of the best solution, or of the record by `now`
 * @property {(node: number) => boolean} [isOptimal] the other leaves that get a star at the end
 * @property {import("./heights.js").RecordLine} [recordLine]
 * @property {boolean} [whole] whether to show all of it even if labels are lost
 */

export {};
