/** @import { App, Cell, Notebook, Panel, Tracker } from "./jupyter.js" */
import { STAMP } from "./reading.js";

/** A copy of a lesson's cell has its stamp too, but another id. @param {Cell | undefined | null} cell */
export function stampOf(cell) {
  const stamp = cell?.model.getMetadata(STAMP);
  return stamp?.id === cell?.model.id ? stamp : undefined;
}

/** @param {Notebook} notebook */
export const isHandedOut = ({ model }) => Boolean(model?.getMetadata(STAMP));

/** @param {Notebook} notebook */
export const runsOnArgand = ({ model }) => model?.getMetadata("kernelspec")?.name === "argand";

/** @param {Event} event @param {string} selector */
export const within = ({ target }, selector) => (target instanceof Element ? target.closest(selector) : null);

/**
 * Calls an action once for each cell that a notebook has, or ever gets.
 * @param {Panel} panel
 * @param {(cell: Cell) => void} action
 */
export function forEveryCell({ content, context }, action) {
  /** @type {WeakSet<Cell>} */
  const seen = new WeakSet();
  const look = () => {
    for (const cell of content.isDisposed ? [] : content.widgets.filter((each) => !seen.has(each))) {
      seen.add(cell);
      action(cell);
    }
  };
  // A new cell's widget is made after this signal.
  content.modelContentChanged.connect(() => queueMicrotask(look));
  void context.ready.then(look);
}

/**
 * Selects a cell, with the keys on it, and shows it with the words that lead up to it.
 * @param {Panel} panel
 * @param {(cell: Cell) => boolean} isWanted
 */
export async function goToCell({ content, context, revealed }, isWanted) {
  await Promise.all([context.ready, revealed]);
  const index = content.widgets.findIndex(isWanted);
  const [above, cell] = [content.widgets[index - 1], content.widgets[index]];
  if (!cell) return;
  await Promise.all(content.widgets.slice(0, index + 1).map((each) => each.ready));
  content.deselectAll();
  content.activeCellIndex = index;
  content.mode = "command";
  cell.node.focus({ preventScroll: true });
  // Formulas and pictures further up are still being laid out.
  const top = cell.model.type === "code" && above?.model.type === "markdown" ? above : cell;
  untilTheReaderMoves([content.viewportNode], () => {
    if (content.activeCell === cell) top.node.scrollIntoView({ block: "start" });
  });
}

/**
 * Calls an action now, and whenever one of some elements changes its size, until the reader does something.
 * @param {Element[]} elements
 * @param {() => void} action
 */
export function untilTheReaderMoves(elements, action) {
  const reading = new AbortController();
  const sizes = new ResizeObserver(() => elements.every((each) => each.isConnected) && action());
  elements.forEach((each) => sizes.observe(each));
  const stop = () => {
    reading.abort();
    sizes.disconnect();
  };
  for (const type of ["keydown", "pointerdown", "wheel", "touchmove"]) addEventListener(type, stop, { capture: true, passive: true, signal: reading.signal });
}

/** JupyterLab opens a link to a cell, such as the logbook's, at the notebook's top. @param {App} app @param {Tracker} tracker */
export function followLinksToCells(app, tracker) {
  app.commands.commandExecuted.connect(async (_, { id, args, result }) => {
    if (id !== "rendermime:handle-local-link") return;
    await result;
    const panel = tracker.find(({ context }) => context.path === args.path);
    if (panel) await goToCell(panel, ({ model }) => args.id === `#cell-id=${model.id}`);
  });
}
