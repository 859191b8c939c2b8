/** @import { App, Panel } from "../notebook/jupyter.js" */
import { goToCell, isHandedOut } from "../notebook/cells.js";
import { STAMP } from "../notebook/reading.js";

/** While JupyterLab restores its tabs, each is in front for a moment. */
const SETTLING_MILLIS = 1500;
const ANSWER_MILLIS = 250;

/** @param {number} millis */
const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/**
 * A lesson's kernel starts when the lesson is first seen, since each takes some 200 MB.
 * @param {Panel} panel
 * @param {Promise<unknown>} settled when it is known which tab is in front
 */
export function startKernelWhenSeen(panel, settled) {
  const { sessionContext: session, node } = panel;
  const start = session.initialize.bind(session);
  session.initialize = async () => {
    if (isHandedOut(panel.content)) {
      await settled;
      await new Promise((resolve) => {
        const sizes = new ResizeObserver(() => node.offsetWidth && resolve(sizes.disconnect()));
        sizes.observe(node);
      });
    }
    return start();
  };
}

/** When it is known which tab is in front. @param {App} app */
export const whenSettled = (app) => app.restored.then(() => pause(SETTLING_MILLIS));

/**
 * Returns a function that says whether another tab of this browser has a notebook open.
 * @param {(path: string) => boolean} isOpenHere
 */
export function askingOtherTabs(isOpenHere) {
  const tabs = new BroadcastChannel("argand-open-lessons");
  const server = document.getElementById("jupyter-config-data")?.textContent?.match(/"baseUrl": *"[^"]*"/)?.[0];
  tabs.addEventListener("message", ({ data }) => {
    if (data.asks && data.server === server && isOpenHere(data.asks)) tabs.postMessage({ has: data.asks });
  });
  return async (/** @type {string} */ path) => {
    let isOpen = false;
    const hear = (/** @type {MessageEvent} */ { data }) => (isOpen ||= data.has === path);
    tabs.addEventListener("message", hear);
    tabs.postMessage({ asks: path, server });
    await pause(ANSWER_MILLIS);
    tabs.removeEventListener("message", hear);
    return isOpen;
  };
}

/** Saves a lesson, with the place where the learner is, when they turn away from it. Opens it at that place. @param {Panel} panel */
export function keepPlace(panel) {
  const { content, context } = panel;
  let lastTouched = "";
  for (const type of ["keydown", "pointerdown"]) panel.node.addEventListener(type, () => (lastTouched = new Date().toISOString()), true);
  context.saveState.connect((_, state) => {
    const stamp = content.model?.getMetadata(STAMP);
    if (state !== "started" || !stamp || !lastTouched || !content.activeCell) return;
    content.model?.setMetadata(STAMP, { ...stamp, stopped: { cell: content.activeCell.model.id, at: lastTouched } });
  });
  const stopped = content.model?.getMetadata(STAMP)?.stopped;
  return stopped ? goToCell(panel, ({ model }) => model.id === stopped.cell) : Promise.resolve();
}

/** A kernel writes its version into the notebook as it starts, which is nothing to save. @param {Panel} panel */
export function stayCleanUntilTouched({ content: { model } }) {
  if (!model) return;
  const set = model.setMetadata.bind(model);
  model.setMetadata = (/** @type {"argand"} */ key, value) => {
    const wasDirty = model.dirty;
    set(key, value);
    if (key !== STAMP) model.dirty = wasDirty;
  };
}
