/** Which shortcut a key press means, on any keyboard layout. */

const OTHER_SCRIPT = /[^\p{Script_Extensions=Latin}\p{Script_Extensions=Common}]/u;
/** @type {Record<string, string>} */
const SIGNS = { Comma: ",", Period: ".", Minus: "-", Equal: "=" };
/** @type {Record<string, string>} */
const SHIFTED_SIGNS = { Slash: "?", Equal: "+" };

/**
 * What the key types, a letter in lower case; empty where Ctrl, Alt or Meta makes it the browser's.
 * A key that types in another script counts as the US key in its place, which its cap also shows.
 * @param {KeyboardEvent} event
 */
export function shortcutOf({ key, code, shiftKey, ctrlKey, altKey, metaKey }) {
  // A browser that fills in a form sends events with no key.
  if (!key || ctrlKey || altKey || metaKey) return "";
  if (!OTHER_SCRIPT.test(key)) return key.length === 1 ? key.toLowerCase() : key;
  if (code.startsWith("Key")) return code.slice(-1).toLowerCase();
  if (shiftKey) return SHIFTED_SIGNS[code] ?? "";
  return code.startsWith("Digit") ? code.slice(-1) : (SIGNS[code] ?? "");
}
