/** The features that scripts use, as browser-compat data names them. TypeScript knows the types. */

import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import { NodeFlags, SyntaxKind } from "typescript/ast";
import { API } from "typescript/sync";
import { featuresOfElement } from "./markup.js";
import { usedInStyles } from "./styles.js";
import { entryOf } from "./support.js";

const OPTIONS = { allowJs: true, checkJs: true, strict: true, types: [], lib: ["esnext", "dom"] };
const TAKES_SELECTOR = /^(find|querySelector(All)?|closest|matches)$/;

/** @param {string[]} paths absolute @returns the uses in each */
export function usedInScripts(paths) {
  const api = new API();
  try {
    const program = api.createProgram(paths, OPTIONS);
    const { checker } = program.getProject();
    return paths.map((path) => {
      const file = program.getSourceFile(path);
      const uses = [];
      const visit = (node) => {
        for (const feature of featuresOf(node, checker)) {
          const { line } = file.getLineAndCharacterOfPosition(node.getStart());
          uses.push({ feature, line: line + 1 });
        }
        node.forEachChild(visit);
      };
      visit(file);
      return uses;
    });
  } finally {
    api.close();
  }
}

/** Of syntax, only what came after 2021: every supported browser has the rest. */
function featuresOf(node, checker) {
  switch (node.kind) {
    case SyntaxKind.Identifier:
    case SyntaxKind.PropertyAccessExpression:
      return builtIn(node, checker);
    case SyntaxKind.ObjectBindingPattern:
      return node.elements.flatMap(({ propertyName, name }) =>
        member(node, (propertyName ?? name).text, checker),
      );
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
      return inArguments(node, checker);
    case SyntaxKind.RegularExpressionLiteral:
      return inPattern(node.text);
    case SyntaxKind.ClassStaticBlockDeclaration:
      return ["javascript.classes.static.initialization_blocks"];
    case SyntaxKind.ImportAttributes:
      return ["javascript.statements.import.import_attributes"];
    case SyntaxKind.VariableDeclarationList:
      return node.flags & NodeFlags.Using ? ["javascript.statements.using"] : [];
    default:
      return [];
  }
}

/** The global or the member that an expression names, if it is the browser's. */
function builtIn(node, checker) {
  if (node.kind === SyntaxKind.PropertyAccessExpression) {
    return member(node.expression, node.name.text, checker);
  }
  if (node.kind !== SyntaxKind.Identifier || node.parent.name === node) return [];
  const features = known(globalsNamed(node.text));
  return features.length && isBrowsers(checker.getSymbolAtLocation(node)) ? features : [];
}

/** A static member, or one of the nearest class that the data files it under. */
function member(object, name, checker) {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(object));
  const statics = builtIn(object, checker).flatMap((owner) =>
    known([`${owner}.${name}_static`, `${owner}.${name}`]),
  );
  if (statics.length) return statics.slice(0, 1);
  const key = name?.replace(/^on([a-z]+)$/, "$1_event");
  return (type.getTypes?.() ?? [type]).flatMap((part) => {
    const candidates = classesOf(checker.getApparentType(part), checker).flatMap((owner) => [
      `api.${owner}.${key}`,
      `javascript.builtins.${owner}.${key}`,
      `javascript.builtins.Intl.${owner}.${key}`,
      ...(owner === "Window" ? globalsNamed(key) : []),
    ]);
    return known(candidates).slice(0, 1);
  });
}

/** The browser's classes that a type is, nearest first. */
function classesOf(type, checker) {
  if (checker.isTupleType(type)) return ["Array"];
  const symbol = type.getSymbol();
  if (!symbol) return [];
  const name = symbol.name.replace(/^Readonly|(?<=Iterator)Object$/, "");
  const own = isBrowsers(symbol) ? [name, name.replace(/^\w+\d\w*Array$/, "TypedArray")] : [];
  const bases = checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol));
  return [...own, ...bases.flatMap((base) => classesOf(base, checker))];
}

/** Options, and what strings name: events, selectors, patterns, elements and attributes. */
function inArguments({ expression, arguments: given = [] }, checker) {
  const called = (expression.name ?? expression).text;
  const [text, flags] = given.map((one) => (one.kind === SyntaxKind.StringLiteral ? one.text : ""));
  const keys = given
    .flatMap((one) => [...(one.properties ?? [])])
    .filter(({ name }) => name?.text)
    .map(({ name, initializer }) => ({ name: name.text, value: initializer?.text ?? "" }));
  if (/^(html|svg|button|assign)$/.test(called)) return featuresOfElement(text || called, keys);
  if (text && called === "createElement") return featuresOfElement(text, []);
  if (text && called === "setAttribute") return featuresOfElement("", [{ name: text, value: "" }]);
  if (text && called === "RegExp") return inPattern(`/${RegExp(text).source}/${flags ?? ""}`);
  if (text && TAKES_SELECTOR.test(called)) {
    return usedInStyles(text, "selectorList").map(({ feature }) => feature);
  }
  if (text && called === "addEventListener") {
    const target = expression.expression;
    return target ? member(target, `on${text}`, checker) : [`api.Window.${text}_event`];
  }
  return keys.flatMap(({ name }) =>
    builtIn(expression, checker).flatMap((feature) =>
      [feature, `${feature}.${called}`].map((call) => `${call}.options_${name}_parameter`),
    ),
  );
}

/** @param {string} literal */
function inPattern(literal) {
  const features = [];
  visitRegExpAST(parseRegExpLiteral(literal), {
    onAssertionEnter: ({ kind }) =>
      features.push(`javascript.regular_expressions.${kind}_assertion`),
    onModifiersEnter: () => features.push("javascript.regular_expressions.modifier"),
    onFlagsEnter: ({ unicodeSets }) =>
      unicodeSets && features.push("javascript.builtins.RegExp.unicodeSets"),
  });
  return features;
}

function globalsNamed(name) {
  return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`];
}

function isBrowsers(symbol) {
  return symbol?.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path));
}

function known(features) {
  return features.filter(entryOf);
}
