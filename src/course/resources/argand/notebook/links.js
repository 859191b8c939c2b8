/** @import { App, Cell, Tracker } from "./jupyter.js" */
import { goToCell } from "./cells.js";
import { hasTag, textOf } from "./reading.js";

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
    await panel.context.ready;
    const cells = panel.content.widgets;
    const wanted = decodeURIComponent(args.id.slice(1).replace(/%(?![\da-f]{2})/gi, "%25"));
    const headingsOf = (/** @type {Cell} */ cell) =>
      cell.model.type === "markdown" ? [...textOf(cell).matchAll(/^#+ +(.+)$/gm)].map((found) => found[1]?.trim().replaceAll(" ", "-")) : [];
    const heading = cells.findIndex((cell) => headingsOf(cell).includes(wanted));
    const next = cells.find((cell, i) => i > heading && (hasTag(cell, "exercise") || headingsOf(cell).length > 0));
    if (heading >= 0 && next && hasTag(next, "exercise")) await goToCell(panel, (cell) => cell === next);
  });
}
