/** @import { App, Load, Palette, Panel } from "../notebook/jupyter.js" */

/**
 * The plugin of an extension that is one command on the notebook in front. LabExtension puts it in the toolbar.
 * @param {Load} load
 * @param {{ name: string, label: string, caption: string }} words
 * @param {(panel: Panel, app: App) => unknown} action
 */
export async function buttonPlugin(load, { name, label, caption }, action) {
  const command = `argand:${name}`;
  return {
    id: `argand-${name}:plugin`,
    autoStart: true,
    optional: [(await load("@jupyterlab/apputils")).ICommandPalette],
    /** @param {App} app @param {Palette | null} palette */
    activate(app, palette) {
      app.commands.addCommand(command, { label, caption, execute: () => app.shell.currentWidget?.content?.widgets && action(app.shell.currentWidget, app) });
      palette?.addItem({ command, category: "Argand" });
    },
  };
}
