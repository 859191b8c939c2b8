/** @import { App, Cell, Panel } from "./jupyter.js" */
import { hasTag, sourceOf, textOutputOf } from "./content.js";

/** @type {WeakSet<Panel>} */
const rehearsed = new WeakSet();

/**
 * Running it again would replace the user's poster or film.
 * @param {Cell} cell
 */
const hasSavedFile = (cell) => /\.save\w*\(/.test(sourceOf(cell)) && Boolean(cell.model.outputs?.toJSON().length);

/**
 * Runs a lesson, once for each start of its kernel. The kernel is also given the solution of each exercise that is not done, so that the
 * pictures which use an answer work. No cell is changed. Any other notebook is shown as it stands.
 * @param {App} app
 * @param {Panel} panel
 * @param {() => boolean} isWanted
 * @param {(cell: Cell) => Promise<void>} ran
 */
export async function rehearse(app, panel, isWanted, ran) {
  const cells = panel.content.widgets;
  if (rehearsed.has(panel) || !cells.some((cell) => hasTag(cell, "opening"))) return;
  await panel.sessionContext.ready;
  for (const [i, cell] of cells.entries()) {
    const kernel = panel.sessionContext.session?.kernel;
    if (!kernel || !isWanted() || app.shell.currentWidget !== panel) return;
    if (cell.model.type !== "code" || hasSavedFile(cell)) continue;
    panel.content.activeCellIndex = i;
    await app.commands.execute("notebook:run-cell").catch(() => {});
    const solution = cells.slice(i + 1, i + 3).map(sourceOf).join().match(/<summary>Solution<\/summary>\s*```java\n(.*?)```/s)?.[1];
    if (solution && hasTag(cell, "exercise") && !textOutputOf(cell).startsWith("Right")) {
      await kernel.requestExecute({ code: solution, silent: true }).done;
    }
    await ran(cell);
  }
  rehearsed.add(panel);
  panel.sessionContext.statusChanged.connect((_, status) => status.endsWith("starting") && rehearsed.delete(panel));
}
