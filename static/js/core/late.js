/** Loads what the first screen does without, once that screen has had the network to itself. */

const loaded = new Promise((resolve) => {
  if (document.readyState === "complete") resolve(null);
  else addEventListener("load", () => setTimeout(resolve), { once: true });
});

/**
 * It does not wait for the first use: by then the server may be out of reach, or upgraded.
 * @template T
 * @param {() => Promise<T>} load with an `import()`, which the bundler makes a file of its own
 * @returns {Promise<T>}
 */
export function late(load) {
  const result = loaded.then(load);
  result.catch(() => {}); // a failure is for the one who awaits it
  return result;
}
