/** @import { App, Load, Palette, Panel, Tracker } from "./jupyter.js" */
import { coursePlugin } from "../course/plugins.js";
import { addForgetCommand, answerWithKeys, askQuestionsIn } from "./answers.js";
import { followLinksToCells, runsOnArgand } from "./cells.js";
import { showComments } from "./comments.js";
import { keepGuesses } from "./guesses.js";
import { addLessonCommands, offerResets, protectLessonCells } from "./lesson.js";
import { noteRun, showTruePrompts } from "./prompts.js";
import { oneCellAtATime } from "./queue.js";
import { keepInSight, showWhereItStopped } from "./sight.js";
import { markEdits, markResultsThatUse } from "./stale.js";
import { editTextOnPurpose, moveOnFromPictures, undoNothingWritten } from "./touches.js";

/** @param {Load} load */
export async function plugins(load) {
  const { INotebookCellExecutor, INotebookTracker, NotebookActions, runCell } = await load("@jupyterlab/notebook");
  const { ICommandPalette, Notification } = await load("@jupyterlab/apputils");
  const page = {
    id: "argand-notebook:page",
    autoStart: true,
    requires: [INotebookTracker],
    optional: [ICommandPalette],
    /**
     * @param {App} app
     * @param {Tracker} tracker
     * @param {Palette | null} palette
     */
    activate(app, tracker, palette) {
      moveOnFromPictures(app, tracker);
      editTextOnPurpose(tracker);
      followLinksToCells(app, tracker);
      answerWithKeys(tracker);
      undoNothingWritten(tracker, NotebookActions);
      addForgetCommand(app, tracker, palette);
      addLessonCommands(app, tracker, palette);
      protectLessonCells(NotebookActions, Notification);
      const comment = (/** @type {Panel} */ panel) => void showComments(app.serviceManager.contents, panel);
      addEventListener("focus", () => tracker.forEach(comment));
      for (const watch of [showTruePrompts, askQuestionsIn, offerResets, keepGuesses, markEdits, comment]) {
        tracker.forEach(watch);
        tracker.widgetAdded.connect((_, panel) => watch(panel));
      }
      NotebookActions.executionScheduled.connect((_, { notebook, cell }) => {
        const panel = tracker.find(({ content }) => content === notebook);
        markResultsThatUse(notebook, cell);
        if (!panel || !runsOnArgand(notebook)) return;
        noteRun(panel, cell, true);
        keepInSight(notebook, cell);
      });
      NotebookActions.executed.connect((_, { notebook, cell, error }) => {
        if (cell.isDisposed || !runsOnArgand(notebook)) return;
        if (cell.model.type !== "code") keepInSight(notebook, cell);
        else if (error?.errorName) showWhereItStopped(notebook, cell);
      });
    },
  };
  // Of two plugins that provide one thing, JupyterLab uses the later. So its own still serves if this fails to load.
  const executor = {
    id: "argand-notebook:cell-executor",
    provides: INotebookCellExecutor,
    activate: (/** @type {App} */ app) => ({ runCell: oneCellAtATime(app, runCell) }),
  };
  return [page, executor, await coursePlugin(load)];
}
