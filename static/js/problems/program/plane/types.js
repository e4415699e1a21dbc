/**
 * The answer of `/plane`, and what a lesson or an exercise may ask of its figure.
 *
 * @typedef {[number, number]} Point
 * @typedef {[Point, Point]} Window the range of each variable
 * @typedef {"C0" | "B" | "C1" | "open" | "branch"} Kind
 * @typedef {{ends: Point[], label: string, towards: Point}} Line
 * @typedef {{at: Point, label: string}} Spot
 * @typedef {{kind: Kind, path: string, corners: Point[], at: Point | null, label: string}} Piece
 * @typedef {{kind: Kind, path: string, is_chosen: boolean, corners: Point[], limits: Line[],
 *   split: Line[], optimum: Spot | null, objective: Line | null}} Lit
 *
 * @typedef {object} Plane
 * @property {{name: string, is_integer: boolean}[]} axes
 * @property {Window} whole
 * @property {Window | null} close
 * @property {Point[]} feasible
 * @property {string[][]} halves
 * @property {Line[]} constraints
 * @property {Piece[]} pieces
 * @property {Piece[]} strips
 * @property {Lit} lit
 * @property {Spot | null} record
 *
 * @typedef {"optimum" | "objective" | "strips" | "pieces" | "record" | "lit"} Part
 * @typedef {{at: Point, label?: string, kind?: "plain" | "right" | "wrong"}} Given
 * @typedef {{omit?: Part[], points?: Given[]}} Options
 */

export {};
