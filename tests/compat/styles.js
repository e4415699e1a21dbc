/** The features that a stylesheet or a selector uses, as browser-compat data names them. */

import { parse, walk } from "css-tree";
import { data } from "./support.js";

/** Functions are filed under the type that they give, such as css.types.color.color-mix. */
const TYPES = ["css.types", ...Object.keys(data.css.types).map((type) => `css.types.${type}`)];
const UNIT_GROUPS = [
  [/^cq/, "container_query_length_units"],
  [/^dv/, "viewport_percentage_units_dynamic"],
  [/^lv/, "viewport_percentage_units_large"],
  [/^sv/, "viewport_percentage_units_small"],
];

/** @param {string} source @param {"stylesheet" | "selectorList"} [context] */
export function usedInStyles(source, context = "stylesheet") {
  const uses = [];
  walk(parse(source, { context, positions: true, parseCustomProperty: true }), function (node) {
    for (const feature of featuresOf(node, this)) {
      uses.push({ feature, line: node.loc.start.line, prefixes: prefixesBeside(this, node) });
    }
  });
  return uses;
}

function featuresOf(node, { rule, atrule, declaration }) {
  const name = typeof node.name === "string" && node.name.toLowerCase();
  const asValue = `css.properties.${declaration?.property}.${name}`;
  switch (node.type) {
    case "Declaration":
      return [`css.properties.${node.property}`];
    case "Identifier":
      return [asValue];
    case "Function": {
      const form = node.children.first?.name === "from" ? `${name}.relative_syntax` : name;
      return [asValue, ...TYPES.map((type) => `${type}.${form}`)];
    }
    case "Dimension": {
      const group = UNIT_GROUPS.find(([start]) => start.test(node.unit))?.[1];
      return [`css.types.length.${group ?? node.unit}`];
    }
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`css.selectors.${name}`];
    case "Nth":
      return node.selector ? ["css.selectors.nth-child.of_syntax"] : [];
    case "Atrule":
      return [`css.at-rules.${name}`, ...(rule ? ["css.selectors.nesting"] : [])];
    case "Rule":
      return rule ? ["css.selectors.nesting"] : [];
    // The parser leaves a nested rule unread unless it starts with &.
    case "Raw":
      return rule && node.value.includes("{") ? ["css.selectors.nesting"] : [];
    case "Feature":
      return [`css.at-rules.${atrule.name}.${name}`];
    case "FeatureRange":
      return [`css.at-rules.${atrule.name}.range_syntax`];
    default:
      return [];
  }
}

/** The vendor prefixes with which a block repeats the declaration at hand. */
function prefixesBeside({ block, declaration }, node) {
  const { property } = declaration ?? node;
  return ["-webkit-", "-moz-"].filter((prefix) =>
    block?.children.some((other) => other.property === prefix + property),
  );
}
