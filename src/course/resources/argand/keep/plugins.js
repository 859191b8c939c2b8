/** @import { App, Documents, Load } from "./jupyter.js" */
import { download, element } from "../live/dom.js";
import { unzip, zip } from "./archive.js";
import { WorkFolder } from "./folder.js";

/**
 * A bar for a server that keeps no files. The script "start" names the learner's folder on Binder, and nowhere else.
 * @param {App} app
 * @param {Documents} documents
 * @param {string} root
 */
function keepingBar(app, documents, root) {
  const folder = new WorkFolder(app.serviceManager.contents, root);
  const news = Object.assign(element("span", "", `Binder forgets all your work when you leave, or after 10 idle minutes. Download ${root.split("/").at(-1)} before you stop.`), { role: "status" });
  const openDocuments = () => [...app.shell.widgets("main")].filter((widget) => documents.contextForWidget(widget));
  const saveAll = () => Promise.all(openDocuments().map((widget) => documents.contextForWidget(widget)).map((open) => open?.model.dirty && open.save()));
  /**
   * @param {string} failure
   * @param {() => Promise<string>} work
   */
  const report = async (failure, work) => {
    news.textContent = "Working…";
    const outcome = await work().catch((error) => `${failure}: ${error instanceof Error ? error.message : error}.`);
    news.textContent = `${outcome} Binder still forgets when you leave.`;
  };

  const take = element("button", "", "Download my work");
  take.onclick = () =>
    report("Your work could not be downloaded", async () => {
      await saveAll();
      const entries = await folder.read();
      download(await zip(entries), "argand-work.zip");
      return `Downloaded ${entries.length} files as argand-work.zip.`;
    });

  const chooser = Object.assign(element("input", ""), { type: "file", accept: ".zip", hidden: true });
  const bring = Object.assign(element("button", "", "Restore my work"), { onclick: () => chooser.click() });
  chooser.onchange = () =>
    report("That could not be restored", async () => {
      const entries = await unzip(chooser.files?.[0] ?? new Blob()).finally(() => (chooser.value = ""));
      await saveAll();
      // An open notebook would be saved over the restored one.
      const paths = openDocuments().map((widget) => documents.contextForWidget(widget)?.path);
      openDocuments().forEach((widget) => widget.dispose());
      const aside = await folder.restore(entries).finally(async () => {
        for (const path of paths) await app.commands.execute("docmanager:open", { path });
      });
      return `Restored ${entries.length} files.${aside && ` Those that were in their way are in ${aside}.`}`;
    });
  return element("div", "argand-keep", take, bring, chooser, news);
}

/** @param {Load} load */
export async function plugins(load) {
  const root = (await load("@jupyterlab/coreutils")).PageConfig.getOption("argandForgottenFolder");
  if (!root) return [];
  const [{ IDocumentManager }, { Widget }] = await Promise.all([load("@jupyterlab/docmanager"), load("@lumino/widgets")]);
  return [{
    id: "argand-keep:plugin",
    autoStart: true,
    requires: [IDocumentManager],
    /**
     * @param {App} app
     * @param {Documents} documents
     */
    activate(app, documents) {
      const node = keepingBar(app, documents, root);
      // Notebook 7 has no header.
      if (app.shell.mode) app.shell.add(Object.assign(new Widget({ node }), { id: "argand-keep" }), "header");
      else document.body.append(node);
    },
  }];
}
