/** @typedef {{ name: string, bytes: Uint8Array }} Entry */

/** LabExtension puts the library ahead of this script. @returns {import("./jupyter.js").Zip} */
const newZip = () => new (/** @type {import("./jupyter.js").WithJSZip} */ (/** @type {unknown} */ (window)).JSZip)();

/** Without compression: pictures are most of it, and would hardly shrink. @param {Entry[]} entries */
export function zip(entries) {
  const archive = newZip();
  entries.forEach(({ name, bytes }) => archive.file(name, bytes, { createFolders: false }));
  return archive.generateAsync({ type: "blob" });
}

/**
 * The learner's files, with their notebooks first. A zip that has been unpacked and packed again has them inside a folder.
 * @param {Blob} file
 * @returns {Promise<Entry[]>}
 */
export async function unzip(file) {
  const archive = await newZip().loadAsync(file, { checkCRC32: true }).catch(() => Promise.reject(new Error("it is not a whole zip file")));
  const entries = [];
  for (const entry of Object.values(archive.files)) {
    const name = entry.name.replaceAll("\\", "/").normalize();
    // Jupyter refuses hidden files, and a name with .. would leave the folder.
    if (!/(^|\/)(\.|__MACOSX|\/|$)/.test(name)) entries.push({ name, bytes: await entry.async("uint8array") });
  }
  const isNotebook = (/** @type {Entry} */ { name }) => name.endsWith(".ipynb");
  const [wrapping] = entries.filter(isNotebook).map(({ name }) => name.replace(/[^/]*$/, "")).sort((a, b) => a.length - b.length);
  if (wrapping === undefined) throw new Error("it has no notebook in it");
  return entries
    .map(({ name, bytes }) => ({ name: name.startsWith(wrapping) ? name.slice(wrapping.length) : name, bytes }))
    .sort((a, b) => Number(isNotebook(b)) - Number(isNotebook(a)));
}
