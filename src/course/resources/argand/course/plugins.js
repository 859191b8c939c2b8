/** @import { App, Load, Panel, Tracker } from "../notebook/jupyter.js" */
/** @import { Notice, Outline, Packages } from "./course.js" */
import { element, setText } from "../live/dom.js";
import { goToCell, isHandedOut } from "../notebook/cells.js";
import { commentsIn } from "../notebook/comments.js";
import { cellsRunIn } from "../notebook/prompts.js";
import { hasTag, outputsOf, verdictsIn } from "../notebook/reading.js";
import { catchingUp, cellsToCatchUp } from "./continuing.js";
import { LessonFolder } from "./folder.js";
import { keepWhatIsOverwritten } from "./overwriting.js";
import { CoursePanel } from "./panel.js";
import { askingOtherTabs, keepPlace, startKernelWhenSeen, stayCleanUntilTouched, whenSettled } from "./session.js";

const SAVE_AFTER_MILLIS = 300;
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path class="jp-icon3" fill="#616161" d="M19 12c3-1 2.5-7.5-3.5-7.5C11 4.5 8.5 8 8.5 12s2.5 7.5 7 7.5c6 0 6.5-6.5 3.5-7.5zM5.7 9.2a2.8 2.8 0 1 0 0 5.6 2.8 2.8 0 0 0 0-5.6zM2 11a1 1 0 1 0 0 2 1 1 0 0 0 0-2zm12.5-9a1.3 1.3 0 1 0 0 2.6 1.3 1.3 0 0 0 0-2.6zm0 17.4a1.3 1.3 0 1 0 0 2.6 1.3 1.3 0 0 0 0-2.6z"/></svg>';

/** A line above a notebook's cells, with at most one button. @param {Panel} panel @param {Packages} packages @returns {Notice} */
function noticeIn(panel, { Widget }) {
  const words = Object.assign(element("span", ""), { role: "status" });
  const button = element("button", "");
  const widget = new Widget({ node: element("div", "argand-notice", button, words) });
  widget.hide();
  panel.contentHeader.addWidget(widget);
  return {
    show(text, label = "", action = () => {}) {
      setText(words, text);
      Object.assign(button, { textContent: label, hidden: !label, onclick: action });
      widget.show();
    },
    hide: () => widget.hide(),
  };
}

/**
 * Gives each lesson its life as a document: its kernel, its place, Continue, and saving. Returns the action that continues one.
 * @param {App} app
 * @param {Tracker} tracker
 * @param {Packages} packages
 */
function lookAfterLessons(app, tracker, packages) {
  const { NotebookActions, Notification, PageConfig } = packages;
  const isOpenHere = (/** @type {string} */ path) => Boolean(tracker.find((panel) => !panel.isDisposed && panel.context.path === path));
  const isOpenElsewhere = askingOtherTabs(isOpenHere);
  const [settled, pathInAddress] = [whenSettled(app), PageConfig.getOption("treePath")];
  const keepWhatIsReverted = keepWhatIsOverwritten(app.serviceManager.contents, tracker, Notification);
  const catchUp = catchingUp(app, NotebookActions);
  /** @type {WeakMap<Panel, Promise<() => Promise<void>>>} */
  const continuers = new WeakMap();
  /** @type {WeakSet<Panel>} These are not saved unasked, which would only raise the question of whose work to keep. */
  const doubled = new WeakSet();
  /** @type {Map<string, Promise<void>>} A lesson that is opened again at once must not get the kernel that is ending. */
  const closings = new Map();
  const save = (/** @type {Panel | undefined | null} */ panel) => {
    if (panel && !panel.isDisposed && isHandedOut(panel.content) && panel.content.model?.dirty && !doubled.has(panel)) panel.context.save().catch(() => {});
  };

  const adopt = async (/** @type {Panel} */ panel) => {
    const { context, content, sessionContext } = panel;
    startKernelWhenSeen(panel, Promise.all([context.path === pathInAddress || settled, closings.get(context.path)]));
    await context.ready;
    if (!isHandedOut(content)) return async () => {};
    stayCleanUntilTouched(panel);
    keepWhatIsReverted(panel);
    let { path } = context;
    context.pathChanged.connect((_, now) => (path = now));
    panel.disposed.connect(() => closings.set(path, isOpenElsewhere(path).then(async (isDoubled) => {
      if (!isDoubled && !isOpenHere(path)) await app.serviceManager.sessions.stopIfNeeded(path);
    })));
    void isOpenElsewhere(path).then((isDoubled) => {
      if (!isDoubled || panel.isDisposed) return;
      doubled.add(panel);
      noticeIn(panel, packages).show("This lesson is open in another tab of your browser too. Work in only one, or they will save over each other.", "Close it here", () => panel.close());
    });

    const notice = noticeIn(panel, packages);
    let isRunning = false;
    const goOn = async () => {
      const place = content.activeCell;
      if (isRunning) return;
      isRunning = true;
      notice.show("Running the cells above. Java is waking up.");
      await goToCell(panel, (cell) => cell === place);
      await sessionContext.ready;
      const broken = await catchUp(panel, notice).finally(() => (isRunning = false));
      if (panel.isDisposed) return;
      notice.hide();
      save(panel);
      if (!broken) return;
      notice.show("You can go on. A cell further up needs fixing, and what depends on it may not run.", "Show me", () => {
        notice.hide();
        void goToCell(panel, (cell) => cell === broken);
      });
    };
    const offer = () => {
      const isForgotten = cellsRunIn(panel).length === 0 && cellsToCatchUp(panel).some(({ model }) => model.executionCount);
      if (isRunning || panel.isDisposed) return;
      else if (isForgotten) notice.show("Java starts afresh each time. Continue runs the cells above the selected one, so that you can go on from there.", "Continue", goOn);
      else notice.hide();
    };
    await keepPlace(panel);
    offer();
    sessionContext.kernelChanged.connect(offer);
    sessionContext.statusChanged.connect((_, status) => status.endsWith("restarting") && setTimeout(offer));
    // Whoever starts again from the top does not need it.
    NotebookActions.executed.connect((_, { notebook, cell }) => notebook === content && !isRunning && cell.model.type === "code" && !cellsToCatchUp(panel).length && notice.hide());
    return goOn;
  };
  // A lesson that has just been opened is in the tracker before the tracker says so.
  const whenPlaced = (/** @type {Panel} */ panel) => continuers.get(panel) ?? continuers.set(panel, adopt(panel)).get(panel);
  tracker.forEach(whenPlaced);
  tracker.widgetAdded.connect((_, panel) => whenPlaced(panel));

  // The panel, the logbook and a teacher's report all read what is saved.
  let timer = 0;
  NotebookActions.executed.connect((_, { notebook, cell }) => {
    if (cell.isDisposed || (!verdictsIn(outputsOf(cell)).length && !hasTag(cell, "exercise"))) return;
    clearTimeout(timer);
    timer = setTimeout(() => save(tracker.find(({ content }) => content === notebook)), SAVE_AFTER_MILLIS);
  });
  tracker.currentChanged.connect(() => tracker.forEach((panel) => panel !== tracker.currentWidget && save(panel)));
  document.addEventListener("visibilitychange", () => document.hidden && tracker.forEach(save));
  return whenPlaced;
}

/**
 * @param {App} app
 * @param {Tracker} tracker
 * @param {Packages} packages
 * @param {Outline} outline
 * @param {ReturnType<typeof lookAfterLessons>} whenPlaced
 */
function addCoursePanel(app, tracker, { Widget, LabIcon, Notification }, outline, whenPlaced) {
  const { contents } = app.serviceManager;
  const folder = new LessonFolder(contents, outline.folder);
  const open = async (/** @type {string} */ file) => {
    const path = folder.pathOf(file);
    if (!(await contents.get(path, { content: false }).catch(() => undefined))) {
      Notification.warning(`${file} is not in your folder. Close Argand and start it again, and it comes back.`, { autoClose: 8000 });
      return undefined;
    }
    await app.commands.execute("docmanager:open", { path });
    const panel = tracker.find(({ context }) => context.path === path);
    return panel && { panel, goOn: await whenPlaced(panel) };
  };
  const view = new CoursePanel(outline.lessons, {
    async goTo(file, id) {
      const opened = await open(file);
      if (opened && id) await goToCell(opened.panel, ({ model }) => model.id === id);
    },
    continueIn: async (file) => (await open(file))?.goOn?.(),
    openFile: (path) => app.commands.execute("docmanager:open", { path }),
    async showWork() {
      await contents.save(folder.pathOf("my-work"), { type: "directory" });
      await app.commands.execute("filebrowser:go-to-path", { path: folder.pathOf("my-work") });
    },
  });
  const widget = Object.assign(new Widget({ node: view.node }), { id: "argand-course" });
  Object.assign(widget.title, { caption: "The course", icon: new LabIcon({ name: "argand:course", svgstr: ICON }) });
  app.shell.add(widget, "left", { rank: 0 });

  let reading = Promise.resolve();
  let isWaiting = false;
  const refresh = () => {
    if (isWaiting) return;
    isWaiting = true;
    reading = reading.then(async () => {
      isWaiting = false;
      const { notebooks, work } = await folder.read();
      view.show(notebooks, (await commentsIn(contents, outline.folder)).map(({ check }) => check));
      view.showWork(await Promise.all(work.map(async (item) => ({ ...item, url: await folder.urlOf(item.path) }))));
    }).catch(() => {});
  };
  contents.fileChanged.connect(refresh);
  addEventListener("focus", refresh);
  const showCurrent = () => view.showCurrent((file) => tracker.currentWidget?.context.path === folder.pathOf(file));
  tracker.currentChanged.connect(showCurrent);
  refresh();
  void app.restored.then(() => {
    const { shell } = app;
    // Notebook 7 has one document to a page, and no side bars to speak of.
    if (!shell.toggleSideTabBarVisibility) return;
    if (shell.isSideTabBarVisible?.("right")) shell.toggleSideTabBarVisibility("right");
    shell.activateById(widget.id);
    showCurrent();
  });
  return refresh;
}

/** @param {Load} load */
export async function coursePlugin(load) {
  const { INotebookTracker, NotebookActions } = await load("@jupyterlab/notebook");
  const [{ Notification }, { PageConfig }, { LabIcon }, { Widget }] = await Promise.all([
    load("@jupyterlab/apputils"), load("@jupyterlab/coreutils"), load("@jupyterlab/ui-components"), load("@lumino/widgets")]);
  const packages = { NotebookActions, Notification, PageConfig, LabIcon, Widget };
  return {
    id: "argand-notebook:course",
    autoStart: true,
    requires: [INotebookTracker],
    /** @param {App} app @param {Tracker} tracker */
    activate(app, tracker) {
      const whenPlaced = lookAfterLessons(app, tracker, packages);
      const outline = PageConfig.getOption("argandCourse");
      if (!outline) return;
      const refresh = addCoursePanel(app, tracker, packages, JSON.parse(outline), whenPlaced);
      // A cell may have saved a picture.
      NotebookActions.executed.connect((_, { cell }) => /MyWork|save/.test(cell.model?.sharedModel.getSource() ?? "") && refresh());
    },
  };
}
