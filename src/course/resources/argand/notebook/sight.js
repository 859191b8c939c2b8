/** @import { Cell, Notebook } from "./jupyter.js" */
import { untilTheReaderMoves } from "./cells.js";

const MARGIN_PIXELS = 6;

/**
 * Scrolls as little as will show the output and what leads up to it. If they do not both fit, the output comes first. A question
 * that is now selected comes before either, since the next key answers it.
 * @param {Notebook} notebook
 * @param {Cell} cell
 */
function bringIntoSight(notebook, cell) {
  const output = cell.node.querySelector(".jp-Cell-outputArea")?.getBoundingClientRect();
  const question = notebook.activeCell?.node.querySelector(".argand-asks")?.getBoundingClientRect();
  const wanted = question?.height ? question : output;
  if (!wanted?.height) return;
  // A folded cell's question is the last paragraph above it.
  const above = cell.inputHidden ? notebook.widgets[notebook.widgets.indexOf(cell) - 1] : undefined;
  const lead = above?.node.querySelector(".jp-RenderedMarkdown > :last-child") ?? cell.node;
  const view = notebook.outerNode.getBoundingClientRect();
  const [top, bottom] = [view.top + MARGIN_PIXELS, view.bottom - MARGIN_PIXELS];
  const showingLead = Math.min(0, lead.getBoundingClientRect().top - top);
  notebook.outerNode.scrollTop += Math.min(Math.max(showingLead, wanted.bottom - bottom), wanted.top - top);
}

/**
 * Shift+Enter scrolls to the next cell before this one has its output, and pictures arrive later still. So the output is kept in
 * sight until the reader does something else.
 * @param {Notebook} notebook
 * @param {Cell} cell one that is about to run, or text that has been passed
 */
export function keepInSight(notebook, cell) {
  const look = () => {
    // After Run All, the reader is not at this cell.
    if (!cell.isDisposed && [0, 1].includes(notebook.activeCellIndex - notebook.widgets.indexOf(cell))) bringIntoSight(notebook, cell);
  };
  // JupyterLab moves on, and scrolls, just after this call.
  requestAnimationFrame(() => cell.isDisposed || untilTheReaderMoves([cell.node], look));
}

/**
 * Run All goes straight to the last cell, from where an error further up cannot be seen.
 * @param {Notebook} notebook
 * @param {Cell} cell one that has failed
 */
export function showWhereItStopped(notebook, cell) {
  const index = notebook.widgets.indexOf(cell);
  const hasDroppedCells = notebook.widgets.slice(index + 1).some(({ model }) => model.executionState === "running");
  if (index < 0 || !hasDroppedCells || notebook.mode === "edit") return;
  notebook.deselectAll();
  notebook.activeCellIndex = index;
  keepInSight(notebook, cell);
}
