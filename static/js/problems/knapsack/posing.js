/** How a link poses a knapsack. */

import { ItemsForm } from "../items-form.js";

export const DEFAULT_PROBLEM = {
  profits: "40 30 50 10",
  weights: "2 5 10 5",
  capacity: "16",
  bound: "lp",
  branch: "next",
  offer: "packed",
  order: "depth",
  moves: "",
};

/** @param {Record<string, string>} view */
export function problemOf({ profits, weights, capacity, bound, branch, offer, order, moves }) {
  // To the API, no profits at all would mean subset sum.
  return { profits: profits || " ", weights, capacity, bound, branch, offer, order, moves };
}

export const KNAPSACK = {
  name: "knapsack",
  Form: ItemsForm,
  given: ["profits", "weights", "capacity"],
  problemOf,
};
