/** @import { Cell, Notebook, Panel } from "./jupyter.js" */
import { forEveryCell } from "./cells.js";
import { mentions, outputsOf, textOf } from "./reading.js";

/** The key in a cell's metadata that Hand In reads; docs/files.md has the format. */
const STALE = "argand_stale";

/** The methods, types and variables that a cell's unindented lines declare or assign. @param {Cell} cell */
const namesMadeBy = (cell) =>
  [...textOf(cell).matchAll(/^(?:[\w ]*\b(?:class|record|enum|interface) (\w+)|(?!for\b|if\b|while\b)(?=\w)[\w<>[\], .]*?(\w+)\s*(?:=(?!=)|\([^()]*\)[\w\s,]*\{))/gm)]
    .map(([, type, other]) => type ?? other ?? "");

/** JupyterLab knows that a cell has been edited since it ran, but forgets when the notebook is closed. @param {Panel} panel */
export function markEdits(panel) {
  forEveryCell(panel, ({ model }) => {
    model.stateChanged.connect((_, { name }) => {
      if (name === "isDirty" && model.isDirty) model.setMetadata(STALE, "edited");
      else if (name === "executionCount" || (name === "isDirty" && model.getMetadata(STALE) === "edited")) model.deleteMetadata(STALE);
    });
  });
}

/** When an edited cell runs, the results below that depend on it are those of its old code. @param {Notebook} notebook @param {Cell} cell */
export function markResultsThatUse({ widgets }, cell) {
  if (cell.model.getMetadata(STALE) !== "edited") return;
  const changed = namesMadeBy(cell);
  for (const later of widgets.slice(widgets.indexOf(cell) + 1)) {
    if (!later.model.executionCount || !mentions(later, changed)) continue;
    changed.push(...namesMadeBy(later));
    if (outputsOf(later).length && !later.model.getMetadata(STALE)) later.model.setMetadata(STALE, "outdated");
  }
}
