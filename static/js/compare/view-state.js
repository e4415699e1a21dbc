/** What the comparison's link holds. Side B, on screen ②, is the one that the other pages share. */

import { DEFAULT_PROBLEM, problemOf } from "../problems/subset_sum/posing.js";

export const SIDES = /** @type {const} */ (["A", "B"]);

export const FRESH = { node: "", open: "", fold: "", all: "", at: "" };

export const DEFAULTS = {
  ...DEFAULT_PROBLEM,
  vs_rule: "all-fit",
  vs_order: "depth",
  vs_extra: "",
  ...FRESH,
  overlay: "",
  family: "finkelstein",
  seed: "1",
  lang: "",
};

/** @typedef {typeof DEFAULTS} View */

/** @param {View} view */
export function sidesOf(view) {
  const B = problemOf(view);
  return { A: { ...B, rule: view.vs_rule, order: view.vs_order, extra: view.vs_extra }, B };
}
