/** @import { App, Load, Notebook, Palette, Tracker } from "./jupyter.js" */
import { addForgetCommand, answerWithKeys, askQuestionsIn } from "./answers.js";
import { showPromptsOfFoldedCells } from "./folds.js";
import { addLessonCommands, offerResets, protectLessonCells } from "./lesson.js";
import { selectLinkedExercises } from "./links.js";
import { keepInSight, showWhereItStopped } from "./sight.js";
import { waitingForKernel } from "./startup.js";
import { keepHintsRendered, moveOnFromPictures } from "./touches.js";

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
      keepHintsRendered();
      selectLinkedExercises(app, tracker);
      answerWithKeys(tracker);
      addForgetCommand(app, tracker, palette);
      addLessonCommands(app, tracker, palette);
      protectLessonCells(NotebookActions, Notification);
      for (const watch of [showPromptsOfFoldedCells, askQuestionsIn, offerResets]) {
        tracker.forEach(watch);
        tracker.widgetAdded.connect((_, panel) => watch(panel));
      }
      const isOurs = (/** @type {Notebook} */ { model }) => model?.getMetadata("kernelspec")?.name === "argand";
      NotebookActions.executionScheduled.connect((_, { notebook, cell }) => isOurs(notebook) && keepInSight(notebook, cell));
      NotebookActions.executed.connect((_, { notebook, cell, error }) => error?.errorName && isOurs(notebook) && showWhereItStopped(notebook, cell));
    },
  };
  // Of two plugins that provide one thing, JupyterLab uses the later. So its own still serves if this fails to load.
  const executor = {
    id: "argand-notebook:cell-executor",
    provides: INotebookCellExecutor,
    activate: (/** @type {App} */ app) => ({ runCell: waitingForKernel(app, runCell) }),
  };
  return INotebookCellExecutor ? [page, executor] : [page];
}
