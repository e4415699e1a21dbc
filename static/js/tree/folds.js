/** Folding and unfolding, as changes to the `open` and `fold` lists of a link. */

import { listFromLink, listToLink } from "../core/paths.js";

/** @typedef {{open: string, fold: string}} Folds */

/** Unfolds a node and all above it. @param {Folds} view @param {string} path */
export function unfolding(view, path) {
  const opened = listFromLink(view.open);
  const isImplied = opened.some((other) => other.startsWith(path));
  const kept = isImplied ? opened : [...opened.filter((other) => !path.startsWith(other)), path];
  const folded = listFromLink(view.fold).filter((other) => !path.startsWith(other));
  return { open: listToLink(kept), fold: listToLink(folded) };
}

/** @param {Folds} view @param {string} path */
export function folding(view, path) {
  const folded = listFromLink(view.fold).filter((other) => other !== path);
  return { fold: listToLink([...folded, path]) };
}
