/** @import { App, Cell, Notebook, Tracker } from "./jupyter.js" */

/**
 * @param {Notebook} notebook
 * @param {number} index
 * @param {Cell} top the cell to have at the top of the window
 */
function select(notebook, index, top) {
  notebook.deselectAll();
  notebook.activeCellIndex = index;
  notebook.mode = "command";
  notebook.activeCell?.node.focus({ preventScroll: true });
  top.node.scrollIntoView({ block: "start" });
}

/**
 * JupyterLab's link to a heading scrolls at most, and leaves the first cell selected. This selects the exercise under the heading.
 * @param {App} app
 * @param {Tracker} tracker
 */
export function selectLinkedExercises(app, tracker) {
  app.commands.commandExecuted.connect(async (_, { id, args, result }) => {
    if (id !== "rendermime:handle-local-link" || typeof args.id !== "string" || !args.id) return;
    await result;
    const panel = tracker.find(({ context }) => context.path === args.path);
    if (!panel) return;
    await Promise.all([panel.context.ready, panel.revealed]);
    const cells = panel.content.widgets;
    const wanted = decodeURIComponent(args.id.slice(1).replace(/%(?![\da-f]{2})/gi, "%25"));
    const headingsOf = (/** @type {Cell} */ { model }) =>
      model.type === "markdown" ? [...model.sharedModel.getSource().matchAll(/^#+ +(.+)$/gm)].map((found) => found[1]?.trim().replaceAll(" ", "-")) : [];
    const heading = cells.findIndex((cell) => headingsOf(cell).includes(wanted));
    const isExercise = (/** @type {Cell | undefined} */ cell) => cell?.model.getMetadata("tags")?.includes("exercise");
    const next = cells.findIndex((cell, i) => i > heading && (isExercise(cell) || headingsOf(cell).length > 0));
    const top = cells[heading];
    if (!top || !isExercise(cells[next])) return;
    await Promise.all(cells.slice(0, next + 1).map((cell) => cell.ready));
    select(panel.content, next, top);
  });
}
