/** @import { Cell, Output, RenderMime } from "./jupyter.js" */
import { element } from "../live/dom.js";

/**
 * @param {Cell} cell
 * @param {string} tag
 */
export const hasTag = (cell, tag) => cell.model.getMetadata("tags")?.includes(tag) ?? false;

/** @param {Cell} cell */
export const sourceOf = (cell) => cell.model.sharedModel.getSource();

/** A text cell's Markdown, with its pasted pictures written in. @param {Cell} cell */
export const markdownOf = (cell) =>
  sourceOf(cell).replace(/attachment:([^)"\n]*[^\s)"])/g, (link, name) => {
    const [type, data] = Object.entries(cell.model.attachments?.get(decodeURIComponent(name))?.data ?? {})[0] ?? [];
    return data ? `data:${type};base64,${data}` : link;
  });

/** Its text as it was handed out, if that is known. @param {Cell} cell */
export function startOf(cell) {
  const start = cell.model.getMetadata("argand")?.start;
  return start === undefined ? undefined : new TextDecoder().decode(Uint8Array.from(atob(start), (letter) => letter.charCodeAt(0)));
}

/** @param {string | string[] | undefined} text */
export const joined = (text) => [text ?? ""].flat().join("");

/**
 * @param {Cell} cell
 * @param {string} start such as "Right!"
 */
export const hasVerdict = (cell, start) => cell.model.outputs?.toJSON().some(({ data }) => joined(data?.["text/plain"]).startsWith(start)) ?? false;

/**
 * @param {RenderMime} rendermime
 * @param {string} type
 * @param {string} source
 */
export async function render(rendermime, type, source) {
  const renderer = rendermime.createRenderer(type);
  await renderer.renderModel(rendermime.createModel({ data: { [type]: source }, trusted: false }));
  return element("div", "", ...renderer.node.childNodes);
}

/**
 * @param {RenderMime} rendermime
 * @param {string} markdown
 * @param {HTMLElement} workbench a place on the page, which formulas need for their typesetting
 */
export async function renderText(rendermime, markdown, workbench) {
  const rendered = await render(rendermime, "text/markdown", markdown);
  workbench.append(rendered);
  await rendermime.latexTypesetter?.typeset(rendered);
  rendered.remove();
  rendered.querySelectorAll(".jp-InternalAnchorLink").forEach((node) => node.remove());
  return rendered;
}

/**
 * An output that has no HTML.
 * @param {Output} output
 */
export function outputText(output) {
  const png = joined(output.data?.["image/png"]);
  if (png) return element("div", "", element("figure", "", Object.assign(element("img", ""), { src: `data:image/png;base64,${png}` })));
  const text = output.traceback?.join("\n") ?? joined(output.text ?? output.data?.["text/plain"]);
  return element("div", "", element("pre", "", text.replace(new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g"), "")));
}
