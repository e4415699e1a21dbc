/** How a link poses an integer program: by its text, or by the id of a stored file. */

import { ModelForm } from "./form.js";

export const DEFAULT_PROBLEM = {
  model: "",
  file: "",
  bound: "lp",
  branch: "first",
  order: "depth",
  moves: "",
  stop: "",
};

/** @param {Record<string, string>} view */
export function problemOf({ model, file, bound, branch, order, moves, stop }) {
  // To the API, no model at all would mean subset sum.
  return { model: file ? "" : model || " ", file, bound, branch, order, moves, stop };
}

export const PROGRAM = { name: "program", Form: ModelForm, given: ["model"], problemOf };
