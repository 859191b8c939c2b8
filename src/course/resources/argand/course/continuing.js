/** @import { App, Cell, NotebookPackage, Panel } from "../notebook/jupyter.js" */
/** @import { Notice } from "./course.js" */
import { cellsRunIn, noteRun } from "../notebook/prompts.js";
import { stopWatcher } from "../notebook/queue.js";
import { hasTag, hasVerdict, mentions, outputsOf, textOf } from "../notebook/reading.js";

const SAVES = /\bMyWork\b|\.(save|write)\w*\(/;
const DECLARED = /(\w+)\s*(?:=(?!=)|\([^()]*\)[\w\s,]*\{)/g;

/** @param {Cell} cell */
const errorOf = (cell) => outputsOf(cell).flatMap(({ traceback }) => traceback ?? []).join();

/** The code cells above the selected one that this kernel has yet to run. @param {Panel} panel */
export function cellsToCatchUp(panel) {
  const { widgets, activeCellIndex } = panel.content;
  const run = cellsRunIn(panel);
  return widgets.slice(0, activeCellIndex).filter((cell) => cell.model.type === "code" && textOf(cell).trim() && !run.includes(cell.model.id));
}

/**
 * Returns the action that runs what is above the selected cell. Unlike Run All Above, it goes on past an error, and saves no file.
 * @param {App} app
 * @param {NotebookPackage["NotebookActions"]} actions
 */
export function catchingUp(app, actions) {
  const watchForStop = stopWatcher(app);

  /** It keeps what it shows, and runs only if a later cell needs its variables. The kernel then saves into a temporary folder. */
  const rehearse = async (/** @type {Panel} */ panel, /** @type {Cell} */ cell) => {
    const names = [...textOf(cell).matchAll(DECLARED)].map(([, name = ""]) => name);
    const later = panel.content.widgets.slice(panel.content.widgets.indexOf(cell) + 1).filter(({ model }) => model.type === "code");
    if (!later.some((other) => mentions(other, names))) return;
    const request = { code: textOf(cell), silent: true, stop_on_error: false };
    await panel.sessionContext.session?.kernel?.requestExecute(request, true, { cellId: cell.model.id, argandRehearsal: true }).done.catch(() => {});
  };

  /** @param {Panel} panel @param {Notice} notice */
  return async (panel, notice) => {
    const isStopped = watchForStop();
    const cells = cellsToCatchUp(panel);
    /** @type {string[]} */
    const savingMethods = [];
    /** @type {Cell | undefined} */
    let broken;
    let hasKeptResults = false;
    for (const [i, cell] of cells.entries()) {
      if (isStopped() || panel.isDisposed) return undefined;
      if (cell.isDisposed) continue;
      notice.show(`Running the cells above: ${i + 1} of ${cells.length}. To stop, press ■.`);
      const before = { outputs: outputsOf(cell), count: cell.model.executionCount ?? null, error: errorOf(cell), isRight: hasVerdict(cell, "Right!") };
      if (!hasTag(cell, "exercise") && (SAVES.test(textOf(cell)) || mentions(cell, savingMethods))) {
        savingMethods.push(...[...textOf(cell).matchAll(/(\w+)\s*\([^()]*\)[\w\s,]*\{/g)].map(([, name = ""]) => name).filter((name) => !/^(for|if|while|switch|catch|try)$/.test(name)));
        await rehearse(panel, cell);
        continue;
      }
      // It would have to be stopped again.
      if (/Stopped\.|Out of memory\./.test(before.error)) continue;
      await actions.runCells(panel.content, [cell], panel.sessionContext).catch(() => {});
      if (panel.isDisposed || cell.isDisposed) continue;
      const isWorse = (errorOf(cell) && !before.error) || (before.isRight && !hasVerdict(cell, "Right!"));
      if (isWorse && (broken || isStopped()) && before.count) {
        // The fault is further up, and is no reason to lose this result.
        cell.model.outputs?.fromJSON(before.outputs);
        cell.model.executionCount = before.count;
        noteRun(panel, cell, false);
        hasKeptResults = true;
      } else if (errorOf(cell) || hasVerdict(cell, "Not") || hasVerdict(cell, "Nearly")) {
        broken = errorOf(cell) && !(broken && errorOf(broken)) ? cell : (broken ?? cell);
      }
    }
    return broken && (hasKeptResults || errorOf(broken)) ? broken : undefined;
  };
}
