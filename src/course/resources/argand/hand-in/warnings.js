/** @import { Cell } from "../slides/jupyter.js" */
import { sourceOf, startOf } from "../slides/cells.js";

/** What stands above a result that may not be true of its code. */
export const STALE = {
  edited: "This code was edited after it last ran.",
  outdated: "This cell last ran before a change to the code that it uses.",
};

/** The slanted words that a template asks to have written over, if they are still there. @param {Cell} cell */
export const promptsLeftIn = (cell) => (startOf(cell)?.match(/^\*[^*\n]+\*$/gm) ?? []).filter((prompt) => sourceOf(cell).includes(prompt));

/**
 * What the learner should know before handing in.
 * @param {Cell[]} cells
 * @param {boolean} isTemplate
 */
export function warningsAbout(cells, isTemplate) {
  const code = cells.filter(({ model }) => model.type === "code");
  const outputsOf = (/** @type {Cell} */ { model }) => model.outputs?.toJSON() ?? [];
  const hasOurWords = (/** @type {Cell} */ cell) => startOf(cell)?.startsWith("# ") && sourceOf(cell).split("\n")[0] === startOf(cell)?.split("\n")[0];
  /** @type {[string, Cell[]][]} */
  const found = [
    ["Not run, so with no result", code.filter((cell) => !outputsOf(cell).length && !cell.model.executionCount && cell.model.executionState !== "running")],
    ["Still running", code.filter(({ model }) => model.executionState === "running")],
    ["Showing an error", code.filter((cell) => outputsOf(cell).some(({ output_type }) => output_type === "error"))],
    ["Edited since it last ran", code.filter(({ model }) => model.getMetadata("argand_stale") === "edited")],
    ["Last run before a change to the code that it uses", code.filter(({ model }) => model.getMetadata("argand_stale") === "outdated")],
    ["Still with the template's slanted words, which the page leaves out", isTemplate ? cells.filter((cell) => promptsLeftIn(cell).length) : []],
    ["Still the template's own title or example", isTemplate ? cells.filter((cell) => hasOurWords(cell) || (code.includes(cell) && sourceOf(cell) === startOf(cell))) : []],
  ];
  return found.flatMap(([words, [first, ...others]]) => {
    const opening = first && sourceOf(first).trim().split("\n")[0]?.replace(/^#+ /, "").slice(0, 50);
    return first ? [`${words}: “${opening}”${others.length ? ` and ${others.length} more` : ""}.`] : [];
  });
}
