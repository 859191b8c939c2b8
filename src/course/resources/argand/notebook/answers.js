/** @import { App, Cell, Palette, Panel, Tracker } from "./jupyter.js" */
import { QuestionForm } from "../questions/form.js";
import { Question } from "../questions/question.js";
import { forEveryCell } from "./cells.js";
import { textOf } from "./reading.js";

/** The key in a cell's metadata; docs/files.md has the format. */
export const ANSWERS = "argand_answers";

/** @type {WeakMap<Cell, QuestionForm | undefined>} */
const forms = new WeakMap();

/**
 * JupyterLab renders a cell again whenever it is edited or scrolled back into a windowed notebook.
 * @param {Cell} cell
 */
function giveForm(cell) {
  const text = cell.node.querySelector(".jp-MarkdownOutput");
  if (!text || text.querySelector(".argand-key")) return;
  const question = /^\s*\*\*Question/m.test(textOf(cell)) ? Question.in(text) : undefined;
  text.classList.toggle("argand-asks", Boolean(question));
  const record = (/** @type {import("../questions/question.js").Answer} */ last) =>
    cell.model.setMetadata(ANSWERS, { first: cell.model.getMetadata(ANSWERS)?.first ?? last, last });
  const form = question && new QuestionForm(question, record);
  const saved = cell.model.getMetadata(ANSWERS)?.last?.answer;
  if (typeof saved === "string") form?.show(saved);
  forms.set(cell, form);
}

/** @param {Panel} panel */
export function askQuestionsIn(panel) {
  forEveryCell(panel, (cell) => {
    if (cell.model.type !== "markdown") return;
    new MutationObserver(() => cell.isDisposed || giveForm(cell)).observe(cell.node, { childList: true, subtree: true });
    giveForm(cell);
  });
}

/**
 * On a selected cell, JupyterLab's keys would add a cell for A, cut one for X, remove another for Z, and show the answers for Enter.
 * @param {KeyboardEvent} event
 * @param {QuestionForm} form
 * @returns {"taken" | "typed" | "left"} whether the key has been dealt with, is the browser's, or is JupyterLab's
 */
function press({ key, shiftKey, target }, form) {
  if (key === "Enter" && (shiftKey || target === form.field)) {
    if (shiftKey && !form.isPending) return "left";
    form.answer();
    return "taken";
  }
  if (target === form.field) return "left";
  if (target instanceof Element && target.closest(".jp-MarkdownOutput :is(button, summary, a)") && ["Enter", " "].includes(key)) return "typed";
  if (key === "Enter") {
    form.focus();
    return "taken";
  } else if (form.field && /^\S$/.test(key)) {
    form.field.focus();
    form.field.select();
    return "typed";
  } else if (form.hasChoice(key.toUpperCase())) {
    form.answer(key.toUpperCase());
  }
  return /^\S$/.test(key) ? "taken" : "left";
}

/** @param {Tracker} tracker */
export function answerWithKeys(tracker) {
  addEventListener("keydown", (event) => {
    const { target } = event;
    const cell = tracker.currentWidget?.content.activeCell;
    const form = cell?.rendered ? forms.get(cell) : undefined;
    if (!cell || !form || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!(target instanceof Element) || !(cell.node.contains(target) || target.matches(".jp-Notebook"))) return;
    const use = press(event, form);
    if (use !== "left") event.stopPropagation();
    if (use === "taken") event.preventDefault();
  }, true);
}

/**
 * A teacher who has tried a notebook's questions must not hand their own answers out with it.
 * @param {App} app
 * @param {Tracker} tracker
 * @param {Palette | null} palette
 */
export function addForgetCommand(app, tracker, palette) {
  const command = "argand:forget-answers";
  app.commands.addCommand(command, {
    label: "Forget the Answers to This Notebook's Questions",
    execute() {
      for (const cell of tracker.currentWidget?.content.widgets ?? []) {
        if (!cell.model.getMetadata(ANSWERS)) continue;
        cell.model.deleteMetadata(ANSWERS);
        forms.get(cell)?.clear();
      }
    },
  });
  palette?.addItem({ command, category: "Argand" });
}
