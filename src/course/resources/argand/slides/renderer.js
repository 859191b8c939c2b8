/** @import { Cell, Output, RenderMime } from "../notebook/jupyter.js" */
import { element } from "../live/dom.js";
import { joined, textOf } from "../notebook/reading.js";

/** A text cell's Markdown, with its pasted pictures written in. @param {Cell} cell */
export const markdownOf = (cell) =>
  textOf(cell).replace(/attachment:([^)"\n]*[^\s)"])/g, (link, name) => {
    const [type, data] = Object.entries(cell.model.attachments?.get(decodeURIComponent(name))?.data ?? {})[0] ?? [];
    return data ? `data:${type};base64,${data}` : link;
  });

/** Neither a widget, whose still is beside it, nor a progress bar. @param {Output} output */
export const isResult = ({ data }) => !data?.["application/vnd.jupyter.widget-view+json"] && !joined(data?.["text/html"]).includes("argand-progress");

/** Renders the parts of cells afresh, since JupyterLab has no page for what is folded or out of sight. */
export class Renderer {
  #rendermime;
  #workbench;

  /** @param {RenderMime} rendermime @param {HTMLElement} workbench a place on the page, which formulas need for their typesetting */
  constructor(rendermime, workbench) {
    this.#rendermime = rendermime;
    this.#workbench = workbench;
  }

  /** @param {string} markdown */
  async text(markdown) {
    const rendered = this.#workbench.appendChild(await this.#render("text/markdown", markdown));
    await this.#rendermime.latexTypesetter?.typeset(rendered);
    rendered.remove();
    rendered.querySelectorAll(".jp-InternalAnchorLink").forEach((node) => node.remove());
    return rendered;
  }

  /** @param {string} source */
  code(source) {
    const fence = "`".repeat(Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    return this.#render("text/markdown", `${fence}java\n${source}\n${fence}`);
  }

  /** @param {Output} output */
  async output({ data = {}, traceback, text }) {
    if (data["text/html"]) return this.#render("text/html", joined(data["text/html"]).replace(/<style>.*?<\/style>/gs, ""));
    const png = joined(data["image/png"]);
    if (png) return element("div", "", element("figure", "", Object.assign(element("img", ""), { src: `data:image/png;base64,${png}` })));
    const plain = traceback?.join("\n") ?? joined(text ?? data["text/plain"]);
    return element("div", "", element("pre", "", plain.replace(new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g"), "")));
  }

  /** @param {string} type @param {string} source */
  async #render(type, source) {
    const renderer = this.#rendermime.createRenderer(type);
    await renderer.renderModel(this.#rendermime.createModel({ data: { [type]: source }, trusted: false }));
    return element("div", "", ...renderer.node.childNodes);
  }
}
