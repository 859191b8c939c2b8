/** @import { App, Run, SessionContext } from "./jupyter.js" */
import { listCellsWithoutCode } from "./gone.js";

const POLL_MILLIS = 50;

/** @param {SessionContext} context */
function isStarting(context) {
  const kernel = context.session?.kernel;
  if (context.isDisposed) return false;
  if (!kernel) return !context.isReady || !context.hasNoKernel;
  return kernel.status !== "dead" && (kernel.connectionStatus === "connecting" || kernel.status.endsWith("restarting"));
}

/**
 * JupyterLab drops a cell that is run before its kernel is up, or asks which kernel to use. This holds the cell back instead.
 * @param {App} app
 * @param {(run: Run) => Promise<boolean>} runCell JupyterLab's own way
 */
export function waitingForKernel(app, runCell) {
  /**
   * Cells share one wait, and so keep their order. It ends with false if the stop button was pressed.
   * @type {WeakMap<SessionContext, Promise<boolean>>}
   */
  const waits = new WeakMap();
  let stops = 0;
  app.commands.commandExecuted.connect((_, { id }) => {
    if (id === "notebook:interrupt-kernel") stops++;
  });

  const wait = async (/** @type {SessionContext} */ context) => {
    const stopsBefore = stops;
    do await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
    while (isStarting(context) && stops === stopsBefore);
    waits.delete(context);
    return stops === stopsBefore && !context.isDisposed;
  };

  return async (/** @type {Run} */ run) => {
    const { cell, notebook, sessionContext: context } = run;
    const name = context?.session?.kernel?.name ?? notebook.getMetadata("kernelspec")?.name ?? context?.kernelPreference.name;
    if (context && name === "argand" && cell.model.type === "code" && (waits.has(context) || isStarting(context))) {
      if (!waits.has(context)) waits.set(context, wait(context));
      cell.model.executionState = "running";
      const isWanted = await waits.get(context);
      cell.model.executionState = "idle";
      if (!isWanted) return false;
    }
    if (name === "argand") listCellsWithoutCode(notebook);
    return runCell(run);
  };
}
