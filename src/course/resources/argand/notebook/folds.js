/** @import { Cell, Panel } from "./jupyter.js" */

/** @type {WeakSet<Cell>} */
const watched = new WeakSet();

/** @param {Cell} cell */
function showPrompt({ node, model }) {
  const sign = model.executionState === "running" ? "*" : (model.executionCount ?? " ");
  node.style.setProperty("--argand-prompt", `"[${sign}]:"`);
}

/**
 * JupyterLab hides a folded cell's brackets, so nothing says that it has run. notebook.css draws them from a variable.
 * @param {Panel} panel
 */
export function showPromptsOfFoldedCells({ content, context }) {
  const watchNewCells = () => {
    for (const cell of content.widgets.filter((each) => each.model.type === "code" && !watched.has(each))) {
      watched.add(cell);
      cell.model.sharedModel.changed.connect(() => showPrompt(cell));
      showPrompt(cell);
    }
  };
  content.modelContentChanged.connect(watchNewCells);
  void context.ready.then(watchNewCells);
}
