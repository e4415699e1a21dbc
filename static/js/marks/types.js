/**
 * The answer of `/figure`, which app/web/explorer/figure_schemas.py explains.
 *
 * @typedef {[number, number]} Point
 * @typedef {[number, number, number]} Place a centre and a zoom
 * @typedef {[style: number, path: string] | [style: number, text: string, x: number | string,
 *   y: number | string, tail: string]} Mark
 * @typedef {{points: Point[], title: string, node: string | null, vertex: string,
 *   reach: number}} Target
 * @typedef {{extent: number[], frame: number[], unit: Point, place: Place,
 *   least_zoom: number, most_zoom: number, origin: string, length: string | null}} Window
 *
 * @typedef {object} Marks
 * @property {string} title
 * @property {string} about
 * @property {string} summary
 * @property {number} width
 * @property {number} height
 * @property {Record<string, string>[]} styles
 * @property {Mark[]} marks
 * @property {Mark[]} across
 * @property {Mark[]} down
 * @property {Mark[]} fixed
 * @property {Target[]} targets
 * @property {Record<string, Target>} moves
 * @property {boolean} takes_second
 * @property {Record<string, Target>} second_moves
 * @property {string[]} listed
 * @property {Window | null} window
 * @property {number[] | null} whole
 * @property {string | null} following
 * @property {Point | null} followed
 * @property {[label: string, place: Place] | null} shortcut
 * @property {boolean} [isLacking] in an exported file: there is no picture, and `summary` says why
 */

export {};
