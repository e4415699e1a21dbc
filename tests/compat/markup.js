/** The features that a template uses, as browser-compat data names them. */

import { Tokenizer } from "parse5";
import { data } from "./support.js";

const JINJA = /\{([{%#]).*?[}%#]\}/gs;

/** @param {string} tag @param {{name: string, value: string}[]} attributes */
export function featuresOfElement(tag, attributes) {
  const keys = attributes.flatMap(({ name, value }) => [
    name,
    ...value.split(" ").flatMap((word) => [`${name}.${word}`, `${name}_${word}`]),
  ]);
  const language = ["html", "svg", "mathml"].find((one) => tag in data[one].elements) ?? "html";
  const element = `${language}.elements.${tag}`;
  return [
    element,
    ...keys.flatMap((key) => [`${element}.${key}`, `${language}.global_attributes.${key}`]),
  ];
}

/** Tags are read one by one, as a macro need not hold a whole element. @param {string} template */
export function usedInMarkup(template) {
  const uses = [];
  const ignore = () => {};
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName, attrs, location }) {
        for (const feature of featuresOfElement(tagName, attrs)) {
          uses.push({ feature, line: location.startLine });
        }
      },
      onEndTag: ignore,
      onCharacter: ignore,
      onWhitespaceCharacter: ignore,
      onNullCharacter: ignore,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
    },
  );
  const plain = template.replace(JINJA, (code) => code.replace(/./g, " "));
  tokenizer.write(plain, true);
  return uses;
}
