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

/** Returns a function that says whether the stop button has been pressed since. @param {App} app */
export function stopWatcher(app) {
  let stops = 0;
  app.commands.commandExecuted.connect((_, { id }) => {
    if (/^(notebook:interrupt-kernel|kernelmenu:interrupt)$/.test(id)) stops++;
  });
  return () => {
    const before = stops;
    return () => stops !== before;
  };
}

/**
 * Holds a cell back until its kernel is up, and the cells before it have run. JupyterLab would drop one that is run too soon. It would also
 * clear the output of each as it is queued, so that an error wiped the verdicts of all that it kept from running.
 * @param {App} app
 * @param {(run: Run) => Promise<boolean>} runCell JupyterLab's own way
 */
export function oneCellAtATime(app, runCell) {
  /**
   * Each kernel's last cell, which ends with false if it failed, or was dropped.
   * @type {WeakMap<SessionContext, Promise<boolean>>}
   */
  const lastRuns = new WeakMap();
  const watchForStop = stopWatcher(app);

  /** @param {Run} run @param {SessionContext} context @param {Promise<boolean> | undefined} before */
  const inTurn = async (run, context, before) => {
    const { model } = run.cell;
    if (before || isStarting(context)) {
      const isStopped = watchForStop();
      model.executionState = "running";
      const mayRun = (await before) ?? true;
      while (mayRun && isStarting(context) && !isStopped()) await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
      if (context.isDisposed) return false;
      // A cell that has been deleted meanwhile is passed over.
      if (run.cell.isDisposed) return mayRun;
      model.executionState = "idle";
      if (!mayRun || isStopped()) return false;
    }
    listCellsWithoutCode(run.notebook);
    return runCell(run);
  };

  return (/** @type {Run} */ run) => {
    const { cell, notebook, sessionContext: context } = run;
    const name = context?.session?.kernel?.name ?? notebook.getMetadata("kernelspec")?.name ?? context?.kernelPreference.name;
    if (!context || name !== "argand" || cell.model.type !== "code") return runCell(run);
    const result = inTurn(run, context, lastRuns.get(context));
    /** @type {Promise<boolean>} */
    const ended = result.catch(() => false).finally(() => lastRuns.get(context) === ended && lastRuns.delete(context));
    lastRuns.set(context, ended);
    return result;
  };
}
