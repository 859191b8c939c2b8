/** @import { App, Notebook, NotebookPackage, Tracker } from "./jupyter.js" */
import { isHandedOut, stampOf, within } from "./cells.js";
import { isLocked } from "./lesson.js";
import { textOf } from "./reading.js";

/**
 * Touching a live picture selects its cell, so Shift+Enter would run it again and lose the guess or the dive. It moves on instead,
 * unless the cell has been edited. Ctrl+Enter still runs it.
 * @param {App} app
 * @param {Tracker} tracker
 */
export function moveOnFromPictures(app, tracker) {
  /**
   * JupyterLab may move the focus from a picture to its cell, so the key's target does not tell.
   * @type {Element | null}
   */
  let touched = null;
  addEventListener("pointerdown", (event) => (touched = within(event, ".jp-OutputArea:has(.argand-ready)")), true);
  addEventListener("focusin", (event) => {
    if (!within(event, ".jp-Cell")?.contains(touched) || within(event, ".jp-Editor")) touched = null;
    touched = within(event, ".argand-ready") ?? touched;
  }, true);
  addEventListener("keydown", (event) => {
    const notebook = tracker.currentWidget?.content;
    const cell = notebook?.activeCell;
    if (event.key !== "Enter" || !event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!notebook || !cell?.node.contains(touched) || !touched?.querySelector("canvas")) return;
    if (cell.model.isDirty || !within(event, ".jp-Notebook")) return;
    event.preventDefault();
    event.stopPropagation();
    touched = null;
    const isLast = notebook.activeCellIndex === notebook.widgets.length - 1;
    void app.commands.execute(isLast ? "notebook:insert-cell-below" : "notebook:move-cursor-down");
  }, true);
}

/**
 * A double click on a lesson's words, a hint or a question's choices selects a word as on any page. On other text it edits, with the keys in the editor, where
 * JupyterLab would leave them as commands. Enter on a hint's title opens it. Enter on a selected cell still edits that.
 * @param {Tracker} tracker
 */
export function editTextOnPurpose(tracker) {
  addEventListener("dblclick", (event) => {
    const notebook = tracker.currentWidget?.content;
    const cell = notebook?.widgets.find(({ node }) => node === within(event, ".jp-MarkdownCell.jp-mod-rendered"));
    if (!notebook || !cell) return;
    if (within(event, ".jp-MarkdownOutput details, .argand-choices, .argand-form") || (isLocked(notebook) && stampOf(cell))) event.stopPropagation();
    else if (within(event, ".jp-MarkdownOutput")) setTimeout(() => (notebook.mode = "edit"));
  }, true);
  addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && within(event, ".jp-MarkdownOutput summary")) event.stopPropagation();
  }, true);
}

/**
 * On any selected cell, Z undoes the last change to the list of cells, and so can take away a new one with all that is in it.
 * Shift+R would squeeze every output beside its cell, with no sign of how to get back.
 * @param {Tracker} tracker
 * @param {NotebookPackage["NotebookActions"]} actions
 */
export function undoNothingWritten(tracker, actions) {
  const textsOf = (/** @type {Notebook} */ { widgets }) => widgets.filter((cell) => textOf(cell).trim()).map((cell) => cell.model.id + textOf(cell));
  addEventListener("keydown", (event) => {
    const notebook = tracker.currentWidget?.content;
    if (!/^[zZR]$/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey || event.cancelBubble) return;
    if (!notebook || !isHandedOut(notebook) || notebook.mode !== "command" || !within(event, ".jp-Notebook") || within(event, "input, select, .jp-Editor, .argand-live")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "R") return;
    const [step, stepBack] = event.shiftKey ? [actions.redo, actions.undo] : [actions.undo, actions.redo];
    const [before, index] = [textsOf(notebook), notebook.activeCellIndex];
    step(notebook);
    const after = textsOf(notebook);
    if (before.every((text) => after.includes(text))) return;
    stepBack(notebook);
    notebook.activeCellIndex = index;
  }, true);
}
