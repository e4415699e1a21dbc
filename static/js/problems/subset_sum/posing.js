/** How a link poses subset sum. */

import { ItemsForm } from "../items-form.js";

export const DEFAULT_PROBLEM = {
  weights: "9 8 7 4 3",
  capacity: "14",
  rule: "cardinality",
  order: "depth",
  extra: "",
};

/** @param {Record<string, string>} view */
export function problemOf({ weights, capacity, rule, order, extra }) {
  return { weights, capacity, rule, order, extra };
}

export const SUBSET_SUM = {
  name: "subset_sum",
  Form: ItemsForm,
  given: ["weights", "capacity"],
  problemOf,
};
