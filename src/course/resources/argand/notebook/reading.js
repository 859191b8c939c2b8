/** @import { Cell, Output } from "./jupyter.js" */

/** The key in the metadata of a notebook, and of each cell, that was handed out; docs/files.md has the format. */
export const STAMP = "argand";

/** @param {Cell} cell */
export const textOf = (cell) => cell.model.sharedModel.getSource();

/** @param {Cell} cell @param {string} tag */
export const hasTag = (cell, tag) => cell.model.getMetadata("tags")?.includes(tag) ?? false;

/** @param {Cell} cell */
export const outputsOf = (cell) => cell.model.outputs?.toJSON() ?? [];

/** The format lets any text be one string or a list of lines. @param {string | string[] | undefined} text */
export const joined = (text) => [text ?? ""].flat().join("");

/** @param {Output[]} outputs */
export const verdictsIn = (outputs) =>
  outputs.map(({ data }) => joined(data?.["text/plain"])).filter((text) => /^(Not started\.|Right!|Nearly\.|Not yet\.)/.test(text));

/** @param {Cell} cell @param {string} start such as "Right!" */
export const hasVerdict = (cell, start) => verdictsIn(outputsOf(cell)).some((text) => text.startsWith(start));

/** @param {string} base64 */
export const decoded = (base64) => new TextDecoder().decode(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));

/** Its text as it was handed out, if that is known. @param {Cell} cell */
export function startOf(cell) {
  const start = cell.model.getMetadata(STAMP)?.start;
  return start && decoded(start);
}

/** @param {Cell} cell @param {string[]} names */
export const mentions = (cell, names) => textOf(cell).split(/\W+/).some((word) => names.includes(word));
