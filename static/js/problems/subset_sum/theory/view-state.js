/** What the Theory page's link holds. It only carries the settings: its tree is the paper's. */

/** The parameters of /theory/figures. */
const CHOICES = {
  subset: "",
  way: "",
  c0: "",
  c0b: "",
  c1: "",
  c1b: "",
  remove: "",
  add: "",
  vertex: "",
};

export const FRESH = {
  ...CHOICES,
  node: "",
  open: "",
  fold: "",
  earlier: "",
  twin: "",
  dopen: "",
  dfold: "",
};

export const DEFAULTS = { ...FRESH, size: "5", present: "", lang: "" };

/** @typedef {typeof DEFAULTS & Record<string, string>} View */
/** @typedef {(change: Partial<View>) => void} Update */

/** @param {View} view */
export function choicesOf(view) {
  return Object.fromEntries(
    Object.entries(view).filter(([name, value]) => name in CHOICES && value),
  );
}

/** The instance alone, which the API solves by the paper's method. @param {View} view */
export function instanceOf({ weights, capacity }) {
  return { weights, capacity };
}
