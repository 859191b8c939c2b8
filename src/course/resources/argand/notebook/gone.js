/** @import { Run } from "./jupyter.js" */

/** @type {WeakMap<Run["notebook"], Set<string>>} */
const idsEverSeen = new WeakMap();

/**
 * The kernel forgets what a deleted cell declared. JupyterLab's own list of those misses a cell that was emptied or made into text,
 * keeps one that an undo brought back, and is lost if the next cell to run is empty. So it is made afresh for each request.
 * @param {Run["notebook"]} notebook
 */
export function listCellsWithoutCode(notebook) {
  const cells = [...notebook.cells];
  const seen = new Set([...(idsEverSeen.get(notebook) ?? []), ...notebook.deletedCells, ...cells.map(({ id }) => id)]);
  idsEverSeen.set(notebook, seen);
  const withCode = new Set(cells.filter((cell) => cell.type === "code" && cell.sharedModel.getSource().trim()).map(({ id }) => id));
  notebook.deletedCells.splice(0, Infinity, ...[...seen].filter((id) => !withCode.has(id)));
}
