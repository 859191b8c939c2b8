/** @import { App, Cell, Notebook, NotebookPackage, Notifications, Palette, Panel, Tracker } from "./jupyter.js" */
import { element } from "../live/dom.js";
import { forEveryCell, stampOf } from "./cells.js";
import { STAMP, decoded, textOf } from "./reading.js";

const encoded = (/** @type {string} */ text) => btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));

/** @param {Notebook} notebook */
export function isLocked({ model }) {
  const stamp = model?.getMetadata(STAMP);
  return Boolean(stamp && !stamp.template && !stamp.unlocked);
}

/**
 * Keys, menus and buttons all end in these actions. JupyterLab's own "deletable" would stop only the first, and for the teacher too.
 * @param {NotebookPackage["NotebookActions"]} actions
 * @param {Notifications} notifications
 */
export function protectLessonCells(actions, notifications) {
  /** @type {Record<string, (notebook: Notebook, argument: unknown) => (Cell | undefined)[]>} */
  const harmed = {};
  const selected = (/** @type {Notebook} */ notebook) => notebook.widgets.filter((cell) => notebook.isSelectedOrActive(cell));
  for (const name of ["deleteCells", "cut", "cutToSystemClipboard", "splitCell", "setMarkdownHeader"]) harmed[name] = selected;
  for (const name of ["paste", "pasteFromSystemClipboard"]) harmed[name] = (notebook, mode) => (mode === "replace" ? selected(notebook) : []);
  harmed.changeCellType = (notebook, type) => selected(notebook).filter(({ model }) => model.type !== type);
  harmed.mergeCells = (notebook, upwards) =>
    selected(notebook).length > 1 ? selected(notebook) : [...selected(notebook), notebook.widgets[notebook.activeCellIndex + (upwards ? -1 : 1)]];
  let shown = "";
  for (const [name, cellsOf] of Object.entries(harmed)) {
    const usual = /** @type {Record<string, ((notebook: Notebook, ...rest: unknown[]) => unknown) | undefined>} */ (/** @type {unknown} */ (actions))[name];
    if (!usual) continue;
    Object.assign(actions, {
      [name](/** @type {Notebook} */ notebook, /** @type {unknown[]} */ ...rest) {
        if (!isLocked(notebook) || !cellsOf(notebook, rest[0]).some(stampOf)) return usual(notebook, ...rest);
        if (shown) notifications.dismiss(shown);
        shown = notifications.info("This cell is part of the lesson, so it stays as it is. To type in it, press Enter first.", { autoClose: 5000 });
        // The toolbar's menu of types follows the active cell, and would go on showing the one that was refused.
        notebook.activeCellChanged.emit(notebook.activeCell);
      },
    });
  }
}

/** What a cell showed before it was reset. @type {WeakMap<Cell, unknown[]>} */
const outputsBefore = new WeakMap();

/** @param {Cell | undefined | null} cell @returns {"Reset this cell" | "Undo the reset" | ""} */
function offerFor(cell) {
  const stamp = stampOf(cell);
  if (!cell || !stamp) return "";
  return textOf(cell) !== decoded(stamp.start) ? "Reset this cell" : stamp.before ? "Undo the reset" : "";
}

/** What they wrote is saved in the notebook, so that a reset can still be undone on another day. @param {Cell | undefined | null} cell */
function resetOrUndo(cell) {
  const stamp = stampOf(cell);
  if (!cell || !stamp) return;
  const { model } = cell;
  const { before, ...plain } = stamp;
  if (offerFor(cell) === "Reset this cell") {
    outputsBefore.set(cell, model.outputs?.toJSON() ?? []);
    model.setMetadata(STAMP, { ...plain, before: encoded(textOf(cell)) });
    model.sharedModel.setSource(decoded(stamp.start));
    model.clearExecution?.();
  } else if (before) {
    model.setMetadata(STAMP, plain);
    model.sharedModel.setSource(decoded(before));
    model.outputs?.fromJSON(outputsBefore.get(cell) ?? []);
  }
}

/** Each of the lesson's cells that has been changed gets a button beneath its text. @param {Panel} panel */
export function offerResets(panel) {
  forEveryCell(panel, (cell) => {
    if (!stampOf(cell)) return;
    const button = Object.assign(element("button", "argand-reset"), { onclick: () => resetOrUndo(cell) });
    // JupyterLab would take these keys for its own.
    button.onkeydown = (event) => {
      if (["Enter", " "].includes(event.key) && !event.shiftKey) event.stopPropagation();
    };
    const update = () => {
      if (cell.isDisposed) return;
      button.textContent = offerFor(cell);
      if (!button.textContent) button.remove();
      else if (!button.isConnected) cell.node.querySelector(".jp-Cell-inputWrapper")?.after(button);
    };
    cell.model.sharedModel.changed.connect(update);
    void cell.ready.then(update);
  });
}

/**
 * @param {App} app
 * @param {Tracker} tracker
 * @param {Palette | null} palette
 */
export function addLessonCommands(app, tracker, palette) {
  const notebook = () => tracker.currentWidget?.content;
  app.commands.addCommand("argand:unlock", {
    label: "Unlock This Lesson's Cells",
    isEnabled: () => Boolean(notebook()?.model?.getMetadata(STAMP)),
    isToggled: () => Boolean(notebook()?.model?.getMetadata(STAMP)?.unlocked),
    execute() {
      const stamp = notebook()?.model?.getMetadata(STAMP);
      if (stamp) notebook()?.model?.setMetadata(STAMP, { ...stamp, unlocked: !stamp.unlocked });
    },
  });
  palette?.addItem({ command: "argand:unlock", category: "Argand" });
}
