/** @import { Notifications, Panel, Tracker } from "../notebook/jupyter.js" */
/** @import { Contents } from "./course.js" */
import { isHandedOut } from "../notebook/cells.js";

/**
 * When a lesson has been saved from elsewhere, JupyterLab offers Overwrite and Revert, and each throws one side's work away. This first
 * copies that side into the folder "earlier".
 * @param {Contents} contents
 * @param {Tracker} tracker
 * @param {Notifications} notifications
 */
export function keepWhatIsOverwritten(contents, tracker, notifications) {
  const save = contents.save.bind(contents);

  /** @param {string} path @param {string} text */
  const setAside = async (path, text) => {
    const [, folder = "", name] = path.match(/^(.*\/)?(.*)\.ipynb$/) ?? [];
    const copy = `earlier/${name}-${new Date().toISOString().replace(/\D/g, "")}.ipynb`;
    await save(`${folder}earlier`, { type: "directory" });
    await save(folder + copy, { type: "file", format: "text", content: text });
    notifications.info(`The other version of this lesson is kept, as ${copy}.`, { autoClose: false });
  };

  contents.save = async (path, options) => {
    const known = tracker.find(({ context, content }) => context.path === path && isHandedOut(content))?.context.contentsModel;
    const stored = known && (await contents.get(path, { content: false, hash: true }).catch(() => undefined));
    if (stored && (stored.hash && known.hash ? stored.hash !== known.hash : stored.last_modified !== known.last_modified)) {
      await setAside(path, (await contents.get(path, { content: true, type: "file", format: "text" })).content);
    }
    return save(path, options);
  };

  return (/** @type {Panel} */ panel) => {
    const { context, content } = panel;
    // A save that began during another would take that one for somebody else's, and one that a closing cut off would fail.
    const [saveNow, closeNow] = [context.save.bind(context), panel.close.bind(panel)];
    let saving = Promise.resolve();
    context.save = () => (saving = saving.catch(() => {}).then(saveNow));
    panel.close = () => void saving.catch(() => {}).then(closeNow);
    const revert = context.revert.bind(context);
    context.revert = async () => {
      if (content.model?.dirty) await setAside(context.path, content.model.toString());
      return revert();
    };
  };
}
