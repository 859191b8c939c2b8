/** @import { Cell, Panel } from "./jupyter.js" */
import { forEveryCell, runsOnArgand } from "./cells.js";

/** The ids of the cells that have run in a kernel are kept in the browser's tab, since a reload keeps the kernel. @param {Panel} panel */
const runsKeyOf = (panel) => `argand-run-in-${panel.sessionContext.session?.kernel?.id}`;

/** @param {Panel} panel @returns {string[]} */
export const cellsRunIn = (panel) => sessionStorage.getItem(runsKeyOf(panel))?.split(" ") ?? [];

/** @param {Panel} panel @param {Cell} cell */
function showPrompt(panel, { node, model, isDisposed }) {
  if (isDisposed || model.type !== "code") return;
  const isRunning = model.executionState === "running";
  const isEarlier = !isRunning && Boolean(model.executionCount) && runsOnArgand(panel.content) && !cellsRunIn(panel).includes(model.id);
  node.classList.toggle("argand-earlier", isEarlier);
  node.style.setProperty("--argand-prompt", `"[${isRunning ? "*" : (!isEarlier && model.executionCount) || " "}]:"`);
}

/** @param {Panel} panel @param {Cell} cell @param {boolean} hasRun */
export function noteRun(panel, cell, hasRun) {
  const others = cellsRunIn(panel).filter((id) => id !== cell.model.id);
  sessionStorage.setItem(runsKeyOf(panel), (hasRun ? [...others, cell.model.id] : others).join(" "));
  showPrompt(panel, cell);
}

/**
 * A cell's brackets say whether this kernel has run it. JupyterLab hides those of a folded cell, and goes on showing the numbers of
 * an earlier kernel. notebook.css draws them from a variable.
 * @param {Panel} panel
 */
export function showTruePrompts(panel) {
  forEveryCell(panel, (cell) => {
    cell.model.sharedModel.changed.connect(() => showPrompt(panel, cell));
    showPrompt(panel, cell);
  });
  const showAll = () => panel.content.widgets.forEach((cell) => showPrompt(panel, cell));
  panel.sessionContext.kernelChanged.connect(showAll);
  panel.sessionContext.statusChanged.connect((_, status) => {
    if (!status.endsWith("restarting")) return;
    sessionStorage.removeItem(runsKeyOf(panel));
    showAll();
  });
}
