/** @import { App, Cell, Output, Panel } from "../notebook/jupyter.js" */
import { hasTag, hasVerdict, joined, outputsOf, textOf } from "../notebook/reading.js";

/** @type {WeakSet<Panel>} */
const rehearsed = new WeakSet();

/**
 * Running it again would make a second poster or film, or replace the first.
 * @param {Cell} cell
 */
const hasSavedFile = (cell) => /\.save\w*\(/.test(textOf(cell)) && outputsOf(cell).length > 0;

/**
 * What each exercise's check showed for its solution.
 * @type {WeakMap<Cell, Output[]>}
 */
export const solvedOutputs = new WeakMap();

/**
 * Runs code that is in no cell, and returns its outputs.
 * @param {Panel} panel
 * @param {string} code
 */
async function runAside(panel, code) {
  /** @type {Output[]} */
  const outputs = [];
  const request = panel.sessionContext.session?.kernel?.requestExecute({ code, store_history: false, stop_on_error: false });
  if (request) request.onIOPub = ({ content }) => (content.data || content.text) && outputs.push(content);
  await request?.done.catch(() => {});
  return outputs;
}

/**
 * The kernel draws the labels of diagrams and charts, and a projector needs them larger.
 * @param {Panel} panel
 * @param {boolean} isOn
 */
export async function setProjector(panel, isOn) {
  if (panel.sessionContext.session?.kernel?.name === "argand") await runAside(panel, `{ System.setProperty("argand.projector", "${isOn}"); }`);
}

/**
 * @param {Panel} panel
 * @param {Cell} cell an exercise
 * @param {Cell[]} following its hint, and its solution unless the folder has none
 */
async function giveSolution(panel, cell, following) {
  const [line = "", check] = textOf(cell).match(/^(Lesson\d\d\.check\w+).*/m) ?? [];
  const own = following.map(textOf).join().match(/<summary>Solution<\/summary>\s*```java\n(.*?)```/s)?.[1];
  const fromKernel = async () =>
    (await runAside(panel, `System.out.print(argand.internal.progress.ShippedLessons.solutionOf("${check}"));`)).map(({ text }) => joined(text)).join("");
  const solution = own ?? (check && (await fromKernel()));
  if (solution) solvedOutputs.set(cell, await runAside(panel, check && solution.includes(check) ? solution : solution + line));
}

/**
 * Runs a lesson, once for each start of its kernel. The kernel is also given the solution of each exercise that is not done, so that the
 * pictures which use an answer work. No cell is changed. Any other notebook is shown as it stands.
 * @param {App} app
 * @param {Panel} panel
 * @param {() => boolean} isWanted
 * @param {(cell: Cell) => Promise<void>} ran
 */
export async function rehearse(app, panel, isWanted, ran) {
  const cells = panel.content.widgets;
  if (!cells.some((cell) => hasTag(cell, "opening"))) return;
  await panel.sessionContext.ready;
  await setProjector(panel, isWanted());
  if (rehearsed.has(panel)) return;
  for (const [i, cell] of cells.entries()) {
    if (panel.sessionContext.hasNoKernel || !isWanted() || app.shell.currentWidget !== panel) return;
    if (cell.model.type !== "code" || hasSavedFile(cell)) continue;
    panel.content.activeCellIndex = i;
    await app.commands.execute("notebook:run-cell").catch(() => {});
    if (hasTag(cell, "exercise") && !hasVerdict(cell, "Right!")) await giveSolution(panel, cell, cells.slice(i + 1, i + 3));
    await ran(cell);
  }
  rehearsed.add(panel);
  panel.sessionContext.statusChanged.connect((_, status) => status.endsWith("starting") && rehearsed.delete(panel));
}
