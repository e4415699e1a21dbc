/** The browser's copies of the files that it has sent. Where storage is blocked, there are none. */

const DATABASE = "branchcube.files.v1";
const MOST_FILES = 30;
const MOST_BYTES = 256 * 2 ** 20;
const PATIENCE_MS = 10_000; // a browser may leave a request unanswered

/** @typedef {{id: string, file: Blob, time: number}} Kept */

/** Drops the oldest to make room. @param {string} id @param {Blob} file */
export async function keepFile(id, file) {
  await transact("readwrite", (files) => {
    const all = files.getAll();
    all.addEventListener("success", () => {
      const others = /** @type {Kept[]} */ (all.result).filter((kept) => kept.id !== id);
      let bytes = file.size;
      for (const [newer, kept] of others.sort((a, b) => b.time - a.time).entries()) {
        bytes += kept.file.size;
        if (bytes > MOST_BYTES || newer + 1 >= MOST_FILES) files.delete(kept.id);
      }
      files.put({ id, file, time: Date.now() });
    });
    return all;
  });
}

/** @param {string} id @returns {Promise<Blob | null>} */
export async function keptFile(id) {
  const kept = await transact("readonly", (files) => files.get(id));
  return kept?.file instanceof Blob ? kept.file : null;
}

/**
 * @param {IDBTransactionMode} mode @param {(files: IDBObjectStore) => IDBRequest} work
 * @returns {Promise<any>} the request's result once all is written, or null on any failure
 */
async function transact(mode, work) {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.addEventListener("upgradeneeded", () =>
      opening.result.createObjectStore("files", { keyPath: "id" }),
    );
    await outcome(opening, "success", "error");
    const transaction = opening.result.transaction("files", mode);
    const request = work(transaction.objectStore("files"));
    opening.result.close(); // once the transaction is over
    await outcome(transaction, "complete", "abort");
    return request.result;
  } catch {
    return null;
  }
}

/** @param {EventTarget} target @param {string} good @param {string} bad */
function outcome(target, good, bad) {
  return new Promise((resolve, reject) => {
    target.addEventListener(good, resolve);
    target.addEventListener(bad, reject);
    setTimeout(reject, PATIENCE_MS);
  });
}
