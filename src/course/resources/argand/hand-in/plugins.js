/** @import { Load, Output, Panel } from "../notebook/jupyter.js" */
import { download, element } from "../live/dom.js";
import { joined } from "../notebook/reading.js";
import { buttonPlugin } from "../slides/button.js";
import { Renderer } from "../slides/renderer.js";
import { Report } from "./report.js";

const AUTHOR = "argand-author";

/**
 * A notebook keeps only a live picture's first frame.
 * @param {Output[]} outputs
 * @param {string[]} photographs
 */
function renewStills(outputs, photographs) {
  for (const output of outputs) {
    const opening = joined(output.data?.["text/html"]).match(/^<div class="argand-still".*?<\/style>/s)?.[0];
    if (opening && photographs.length) output.data = { "text/plain": joined(output.data?.["text/plain"]), "text/html": `${opening}${photographs.shift()}<div></div></div>` };
  }
}

/**
 * JupyterLab's own exports need LaTeX, a second browser or a network. This one needs only the page that is open.
 * @param {Load} load
 * @param {Record<string, string>} styles the extension's style sheets, by file
 */
export async function plugins(load, styles) {
  const [{ Dialog, Notification }, { Widget }] = await Promise.all([load("@jupyterlab/apputils"), load("@lumino/widgets")]);

  /**
   * @param {string[]} warnings
   * @returns {Promise<{ author: string, choice: string }>} the choice is empty if they go back to the notebook
   */
  async function ask(warnings) {
    const name = Object.assign(element("input", ""), { value: localStorage.getItem(AUTHOR) ?? "", required: true, pattern: ".*\\S.*", maxLength: 60 });
    const node = element("div", "argand-hand-in", element("label", "", "Your full name", name), ...warnings.map((warning) => element("p", "", warning)));
    const buttons = [Dialog.cancelButton({ label: "Go back" }), Dialog.okButton({ label: "Web page" }), Dialog.okButton({ label: "Notebook" })];
    const { button } = await new Dialog({ title: "Hand in", body: new Widget({ node }), buttons, focusNodeSelector: "input" }).launch();
    const author = name.value.trim().replace(/\s+/g, " ");
    if (button.accept && !author) return ask(warnings);
    if (button.accept) localStorage.setItem(AUTHOR, author);
    return { author, choice: button.accept ? button.label : "" };
  }

  /** @param {Panel} panel */
  async function handIn({ content, context }) {
    const desk = document.body.appendChild(element("div", "argand-desk"));
    const report = new Report(new Renderer(content.rendermime, desk));
    await report.fill(content.widgets).finally(() => desk.remove());
    const { author, choice } = await ask(report.warnings);
    const name = context.path.replace(/^.*\/|\.ipynb$/g, "");
    if (choice === "Notebook") {
      const notebook = structuredClone(context.model.toJSON());
      content.widgets.forEach((cell, i) => renewStills(notebook.cells[i]?.outputs ?? [], report.photographs.get(cell) ?? []));
      const text = JSON.stringify({ ...notebook, metadata: { ...notebook.metadata, argand_author: author } }, null, 1);
      download(new Blob([text], { type: "application/x-ipynb+json" }), `${author} - ${name}.ipynb`);
      Notification.success("Your notebook is among your browser's downloads. Send that file to your teacher.", { autoClose: 10_000 });
    } else if (choice) {
      download(new Blob([report.toHtml(name, author, styles["hand-in/report.css"] ?? "")], { type: "text/html" }), `${author} - ${name}.html`);
      Notification.success("Your page is among your browser's downloads. For a PDF, open it and print it.", { autoClose: 10_000 });
    }
  }
  const words = { name: "hand-in", label: "Hand In", caption: "Download this notebook with your name on it, as it is or as one web page" };
  return [await buttonPlugin(load, words, handIn)];
}
