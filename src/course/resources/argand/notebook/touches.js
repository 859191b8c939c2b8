/** @import { App, Tracker } from "./jupyter.js" */

/** @param {Event} event @param {string} selector */
const within = ({ target }, selector) => (target instanceof Element ? target.closest(selector) : null);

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

/** A double click on a hint, or Enter on its title, would swap it for its HTML. Enter on the selected cell still edits it. */
export function keepHintsRendered() {
  addEventListener("dblclick", (event) => within(event, ".jp-MarkdownOutput details") && event.stopPropagation(), true);
  addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && within(event, ".jp-MarkdownOutput summary")) event.stopPropagation();
  }, true);
}
