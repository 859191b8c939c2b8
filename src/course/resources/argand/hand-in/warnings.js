/** @import { Cell } from "../notebook/jupyter.js" */
import { outputsOf, startOf, textOf } from "../notebook/reading.js";

/** What stands above a result that may not be true of its code. */
export const STALE = {
  edited: "This code was edited after it last ran.",
  outdated: "This cell last ran before a change to the code that it uses.",
};

/** The slanted words that a template asks to have written over, if they are still there. @param {Cell} cell */
export const promptsLeftIn = (cell) => (startOf(cell)?.match(/^\*[^*\n]+\*$/gm) ?? []).filter((prompt) => textOf(cell).includes(prompt));

/**
 * What the learner should know before handing in.
 * @param {Cell[]} cells
 * @param {boolean} isTemplate
 */
export function warningsAbout(cells, isTemplate) {
  const code = cells.filter(({ model }) => model.type === "code");
  const hasOurWords = (/** @type {Cell} */ cell) => startOf(cell)?.startsWith("# ") && textOf(cell).split("\n")[0] === startOf(cell)?.split("\n")[0];
  /** @type {[string, Cell[]][]} */
  const found = [
    ["Not run, so with no result", code.filter((cell) => !outputsOf(cell).length && !cell.model.executionCount && cell.model.executionState !== "running")],
    ["Still running", code.filter(({ model }) => model.executionState === "running")],
    ["Showing an error", code.filter((cell) => outputsOf(cell).some(({ output_type }) => output_type === "error"))],
    ["Edited since it last ran", code.filter(({ model }) => model.getMetadata("argand_stale") === "edited")],
    ["Last run before a change to the code that it uses", code.filter(({ model }) => model.getMetadata("argand_stale") === "outdated")],
    ["Still with the template's slanted words, which the page leaves out", isTemplate ? cells.filter((cell) => promptsLeftIn(cell).length) : []],
    ["Still the template's own title or example", isTemplate ? cells.filter((cell) => hasOurWords(cell) || (code.includes(cell) && textOf(cell) === startOf(cell))) : []],
  ];
  return found.flatMap(([words, [first, ...others]]) => {
    const opening = first && textOf(first).trim().split("\n")[0]?.replace(/^#+ /, "").slice(0, 50);
    return first ? [`${words}: “${opening}”${others.length ? ` and ${others.length} more` : ""}.`] : [];
  });
}
