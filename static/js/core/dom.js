/** Builds elements from text, never from markup, so that users' text stays text. */

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */
/** @typedef {Node | string | null | undefined | false} Child */

/** @template {Element} E @param {E} element @param {Attributes} attributes */
export function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined) element.removeAttribute(name);
    // Setting an attribute to what it is already would still make the browser restyle.
    else if (element.getAttribute(name) !== String(value))
      element.setAttribute(name, String(value));
  }
  return element;
}

/** @template {Element} E @param {E} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {Attributes} [attributes] @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(assign(document.createElement(tag), attributes), ...children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag @param {Attributes} [attributes] @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return fill(assign(element, attributes), ...children);
}

/** @param {Attributes} attributes @param {() => void} action @param {Child[]} children */
export function button(attributes, action, ...children) {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", action);
  return element;
}

/**
 * The one element that a template promises.
 * @template {Element} [E=HTMLElement]
 * @param {string} selector @param {ParentNode} [within] @param {new () => E} [_type]
 * @returns {E}
 */
export function find(selector, within = document, _type = undefined) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return /** @type {E} */ (element);
}

/** Says something to screen readers. @param {string} text */
export function announce(text) {
  find("#announcer").textContent = text;
}

/** Reuses the elements of a layer from frame to frame, and rebuilds only those that changed. */
export class KeyedLayer {
  /** @type {Map<string, {element: Element, look: string}>} */
  #shown = new Map();
  /** @type {Map<string, {element: Element, look: string}>} */
  #next = new Map();

  /** @param {Element} element */
  constructor(element) {
    this.element = element;
  }

  /** @param {string} key @param {string} look @param {() => Element} build */
  put(key, look, build) {
    const old = this.#shown.get(key);
    const entry = old?.look === look ? old : { element: build(), look };
    this.#next.set(key, entry);
    return entry.element;
  }

  /** Shows what was put since the last call, in the order of the keys. */
  finish() {
    for (const [key, entry] of this.#shown) {
      if (this.#next.get(key) !== entry) entry.element.remove();
    }
    let cursor = this.element.firstElementChild;
    for (const [, { element }] of [...this.#next].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (element === cursor) cursor = cursor.nextElementSibling;
      else this.element.insertBefore(element, cursor);
    }
    this.#shown = this.#next;
    this.#next = new Map();
  }
}
