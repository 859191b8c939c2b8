/** @import { Cell, Output } from "../notebook/jupyter.js" */
/** @import { Renderer } from "../slides/renderer.js" */
import { element } from "../live/dom.js";
import { hasTag, joined, outputsOf, textOf } from "../notebook/reading.js";
import { isResult, markdownOf } from "../slides/renderer.js";
import { embedFilesIn } from "./embedding.js";
import { STALE, promptsLeftIn, warningsAbout } from "./warnings.js";

/**
 * The project notebook marks where its report starts and ends. Any other notebook is handed in whole.
 * @param {Cell[]} cells
 */
function cellsOfReport(cells) {
  const start = cells.findIndex((cell) => hasTag(cell, "report-start"));
  const end = cells.findLastIndex((cell) => hasTag(cell, "report-end"));
  return cells.slice(start + 1, end > start ? end : undefined).filter((cell) => textOf(cell).trim());
}

/**
 * A live picture as it stands, which is not always its still.
 * @param {Element} live
 */
function photographOf(live) {
  const figures = [...live.querySelectorAll("canvas")].map((canvas) => {
    const figure = canvas.closest("figure");
    const width = canvas.clientWidth || canvas.width;
    const image = Object.assign(element("img", ""), { src: canvas.toDataURL(), alt: canvas.ariaLabel, width });
    const made = element("figure", "", image, element("figcaption", "", figure?.querySelector("figcaption")?.textContent ?? ""));
    made.style.width = `${width}px`;
    return made;
  });
  const settings = [...live.querySelectorAll(".argand-toolbar label")].map((label) =>
    `${label.firstChild?.textContent}: ${label.querySelector("output, option:checked")?.textContent}`);
  const wordsIn = (/** @type {string} */ part) => live.querySelector(part)?.textContent ?? "";
  const lines = [wordsIn(".argand-caption"), settings.join(" · "), wordsIn(".argand-readout"), wordsIn(".argand-failure")];
  return element("div", "", ...figures, ...lines.map((line) => element("div", "", line)));
}

/** Highlighted code has class names that JupyterLab makes up as it starts. Their rules use variables, which report.css sets. */
function codeColors() {
  return [...document.querySelectorAll("style")]
    .flatMap(({ sheet }) => [...(sheet?.cssRules ?? [])].map(({ cssText }) => cssText))
    .filter((rule) => /^\.ͼ\w+ \{.*--jp-mirror-editor/.test(rule))
    .join("\n");
}

/** Makes one web page of a notebook's cells. It has no script, and needs no other file. */
export class Report {
  body = element("main", "");
  /** What the learner should know before handing it in. @type {string[]} */
  warnings = [];
  /** The HTML of each cell's live pictures, as they stand. @type {Map<Cell, string[]>} */
  photographs = new Map();
  #renderer;

  /** @param {Renderer} renderer */
  constructor(renderer) {
    this.#renderer = renderer;
  }

  /** @param {Cell[]} all a notebook's cells */
  async fill(all) {
    const cells = cellsOfReport(all);
    const isTemplate = all.some((cell) => hasTag(cell, "report-start"));
    this.warnings.push(...warningsAbout(cells, isTemplate));
    for (const cell of cells) {
      if (cell.model.type === "markdown") this.body.append(await this.#prose(cell, isTemplate ? promptsLeftIn(cell) : []));
      else if (cell.model.type === "code") this.body.append(await this.#code(cell), ...(await this.#outputs(cell)));
      else this.body.append(element("pre", "", textOf(cell)));
    }
    this.warnings.push(...(await embedFilesIn(this.body)));
  }

  /** @param {Cell} cell @param {string[]} leftOut */
  async #prose(cell, leftOut) {
    const prose = await this.#renderer.text( leftOut.reduce((text, words) => text.replace(words, ""), markdownOf(cell)));
    prose.className = "argand-prose";
    // MathJax's own letters need its font files. It also writes each formula as MathML, which browsers draw by themselves.
    for (const formula of prose.querySelectorAll("mjx-container")) formula.replaceWith(formula.querySelector("math") ?? formula);
    const { first, last } = cell.model.getMetadata("argand_answers") ?? {};
    if (first && last) prose.querySelector("details")?.before(element("p", "", `First answer: ${first.answer}. Last answer: ${last.answer}.`));
    return prose;
  }

  /** @param {Cell} cell */
  async #code(cell) {
    const code = await this.#renderer.code(textOf(cell));
    const isFolded = cell.model.getMetadata("jupyter")?.source_hidden;
    return isFolded ? element("details", "argand-code", element("summary", "", textOf(cell).split("\n")[0] ?? ""), code) : element("div", "argand-code", code);
  }

  /** @param {Cell} cell */
  async #outputs(cell) {
    const lives = [...cell.node.querySelectorAll(".argand-live.argand-ready")];
    this.photographs.set(cell, lives.map((live) => photographOf(live).outerHTML));
    const stale = cell.model.getMetadata("argand_stale");
    /** @type {(Node | string)[]} */
    const nodes = stale ? [element("p", "argand-missing", STALE[stale])] : [];
    for (const output of outputsOf(cell).filter(isResult)) nodes.push(await this.#output(output, lives));
    return nodes;
  }

  /**
   * @param {Output} output
   * @param {Element[]} lives the cell's live pictures that are still to come
   */
  async #output(output, lives) {
    const live = joined(output.data?.["text/html"]).includes('class="argand-still"') && lives.shift();
    if (live) return photographOf(live);
    const node = await this.#renderer.output(output);
    node.querySelector(".argand-still > :last-child")?.remove();
    const whole = node.querySelector(".argand-whole");
    const longer = !whole && node.querySelector("table") && joined(output.data?.["text/plain"]).match(/^…(\t…)*$[^]*?([\d,]+ rows)\)?$/m);
    if (longer) this.warnings.push(`A table of ${longer[2]} is too long for the page, which has only its two ends.`);
    if (whole) node.querySelector("table")?.replaceWith(...whole.querySelectorAll("table"));
    whole?.remove();
    return node;
  }

  /**
   * @param {string} name the title, if there is no heading
   * @param {string} author
   * @param {string} style
   */
  toHtml(name, author, style) {
    this.body.prepend(element("p", "argand-author", author));
    const title = element("title", "", this.body.querySelector("h1")?.textContent ?? name);
    return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
${title.outerHTML}<style>${style}${codeColors()}</style>\n${this.body.outerHTML}</html>\n`;
  }
}
