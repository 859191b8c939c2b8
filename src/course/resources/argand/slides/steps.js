/** @import { Cell, Output } from "../notebook/jupyter.js" */
/** @import { Block, Step } from "./slides.js" */
/** @import { Content } from "./content.js" */
/** @import { Sheet } from "./sheet.js" */
import { hasTag, hasVerdict, outputsOf, startOf, textOf } from "../notebook/reading.js";
import { solvedOutputs } from "./rehearsal.js";
import { markdownOf } from "./renderer.js";

/**
 * A section starts at each cell that is marked as a slide or a sub-slide. In a notebook with no such marks, each heading starts one.
 * @param {Cell[]} cells
 */
export function sectionsOf(cells) {
  const typeOf = (/** @type {Cell} */ cell) => cell.model.getMetadata("slideshow")?.slide_type ?? "";
  const marked = cells.some((cell) => typeOf(cell) === "slide");
  /** @type {Cell[][]} */
  const sections = [];
  for (const cell of cells.filter((cell) => !["skip", "notes"].includes(typeOf(cell)) && textOf(cell).trim())) {
    const starts = marked ? typeOf(cell).endsWith("slide") : cell.model.type === "markdown" && /^([-*_]{3,}\s+)?#/.test(textOf(cell));
    if (starts || !sections.length) sections.push([]);
    sections.at(-1)?.push(cell);
  }
  return sections;
}

/**
 * Folded scaffolding, imports and the opening picture's code are not the point. A teacher's problem holds its solution.
 * @param {Cell} cell
 */
function showsCode(cell) {
  const onlyImports = /^(\s*import [\w.* ]+;)*\s*$/.test(textOf(cell));
  return !cell.model.getMetadata("jupyter")?.source_hidden && !hasTag(cell, "opening") && !onlyImports && !/=\s*Problem\s*\./.test(textOf(cell));
}

/**
 * What to show of an exercise that has been worked: its starting code, or else its methods' headings. It is undefined for any other cell.
 * @param {Cell} cell
 */
function beforeTheAnswerOf(cell) {
  const [code, start] = [textOf(cell), startOf(cell)];
  const isJudged = ["Right!", "Nearly.", "Not yet."].some((verdict) => hasVerdict(cell, verdict));
  if (!isJudged && !hasTag(cell, "exercise") && !/^\w+\.check\(/m.test(code)) return undefined;
  if (start !== undefined) return start.trim() === code.trim() ? undefined : start;
  const isUntouched = !isJudged && (hasVerdict(cell, "Not started") || code.includes("Exercise.todo()"));
  const check = code.slice(code.search(/^\w+\.check/m));
  const asked = [...code.matchAll(/^\w[^=;{]*?(\w+)\([^=;{]*\{/gm)].filter(([, name]) => check.split(/\W+/).includes(name ?? ""));
  return isUntouched ? undefined : asked.map(([heading]) => `${heading} … }`).join("\n");
}

/** @param {Block} block */
const isCode = ({ wrapper }) => wrapper?.tagName === "PRE" && wrapper.classList.contains("argand-text");

/** Cuts one section into steps that each fit the screen and show something new. */
export class Steps {
  /** @type {Step[]} */
  all = [];
  #sheet;
  #content;
  #title;
  /** Whether the last step holds a question or its result, so that nothing may be added to it without a press. */
  #asked = false;
  /**
   * What the last exercise shows for its solution.
   * @type {Output[]}
   */
  #solved = [];

  /**
   * @param {Sheet} sheet
   * @param {Content} content
   * @param {string} title the last heading before the section
   */
  constructor(sheet, content, title) {
    this.#sheet = sheet;
    this.#content = content;
    this.#title = title;
  }

  /**
   * @param {Cell} cell
   * @param {HTMLElement | undefined} live
   */
  async add(cell, live) {
    if (cell.model.type === "markdown") return this.#addText(cell);
    if (cell.model.type !== "code") return;
    const question = beforeTheAnswerOf(cell);
    if (showsCode(cell)) this.#addWords(cell, await this.#content.code(question ?? textOf(cell)), !this.#asked && !this.#last?.picture);
    if (question !== undefined) this.#addWords(cell, await this.#content.code(textOf(cell)), false, true);
    const { blocks, pictures } = await this.#content.outputs(outputsOf(cell), live);
    // The verdict on the starting code may name its bug, which is for the class to find. Its picture is a fair clue.
    const isUntouched = hasVerdict(cell, "Not started");
    if (isUntouched) pictures.forEach((picture) => picture.querySelector(".argand-caption")?.remove());
    this.#solved = solvedOutputs.get(cell) ?? [];
    this.#asked = hasTag(cell, "predict");
    if (!isUntouched) this.#addWords(cell, blocks, false);
    await this.#addPictures(cell, pictures);
    this.#asked ||= !isUntouched && blocks.length > 0;
    const guess = this.#last;
    if (guess && guess.picture === live && live?.querySelector("button[name=show]")) this.all.splice(-1, 1, { ...guess, asks: true }, guess);
  }

  /**
   * @param {Cell} cell
   * @param {HTMLElement[]} pictures
   */
  async #addPictures(cell, pictures) {
    await Promise.allSettled(pictures.flatMap((picture) => [...picture.querySelectorAll("img")].map((image) => image.decode())));
    pictures.forEach((picture) => this.#addPicture(cell, picture));
  }

  get #last() {
    return this.all.at(-1);
  }

  /** @param {Cell} cell */
  async #addText(cell) {
    const { title, fold, blocks, answer } = await this.#content.text(markdownOf(cell));
    this.#title = title || this.#title;
    if (answer.length) {
      this.#addWords(cell, blocks, false, Boolean(title) || !this.#fits([...(this.#last?.blocks ?? []), ...blocks, ...answer], null));
      answer.forEach((block) => this.#addWords(cell, [block], false));
      this.#asked = true;
      return;
    }
    this.#asked = false;
    const picture = title || fold === "Solution" ? null : (this.#last?.picture ?? null);
    if (fold) blocks.forEach(({ node, wrapper }) => (wrapper ?? node).classList.add("argand-answer"));
    if (fold === "Solution") this.#title += " · solution";
    if (title && !blocks.length) this.all.push({ title, blocks, picture, cell });
    // An explanation goes beside what it explains, if there is room.
    if (picture && this.#fits(blocks, picture)) this.all.push({ title: this.#title, blocks, picture, cell });
    else this.#addWords(cell, blocks, false, Boolean(title) || Boolean(picture) || fold === "Solution");
    if (fold === "Solution") await this.#addPictures(cell, (await this.#content.outputs(this.#solved)).pictures);
  }

  /**
   * @param {Cell} cell
   * @param {Block[]} blocks
   * @param {boolean} atOnce whether they may join the last step, with no press between
   * @param {boolean} afresh whether they must not be shown beneath the last step's words
   */
  #addWords(cell, blocks, atOnce, afresh = false) {
    const last = this.#last;
    if (!blocks.length) return;
    const below = last && !afresh && !last.picture ? last.blocks : [];
    // If all that is there will not stay, the end of it may: a question's code beside its result.
    const tail = below.filter((block) => block.wrapper && block.wrapper === below.at(-1)?.wrapper);
    const kept = [below, tail].find((some) => some.length && this.#fits([...some, ...blocks], null));
    if (kept) {
      if (atOnce && kept === below) this.all.pop();
      this.all.push({ title: this.#title, blocks: [...kept, ...blocks], picture: null, cell });
      return;
    }
    for (let from = 0; from < blocks.length; ) {
      let to = blocks.length;
      while (to > from + 1 && !this.#fits(blocks.slice(from, to), null)) to--;
      this.all.push({ title: this.#title, blocks: blocks.slice(from, to), picture: null, cell });
      from = to;
    }
  }

  /**
   * Prose stays beside its picture while the picture can still be the largest thing. Code would take too much room.
   * @param {Cell} cell
   * @param {HTMLElement} picture
   */
  #addPicture(cell, picture) {
    const last = this.#last;
    const before = last && !last.picture ? last.blocks : [];
    const lastText = before.findLastIndex((block) => !isCode(block) && (block.wrapper ?? block.node).classList.contains("argand-text"));
    // Words that lead up to a sample of code make no sense without it.
    const prose = before.slice(before.slice(0, lastText + 1).findLastIndex(isCode) + 1).filter((block) => !isCode(block));
    const lastParagraph = prose.filter(({ wrapper }) => !wrapper).slice(-1);
    const blocks = [prose, lastParagraph].find((some) => this.#fits(some, picture)) ?? [];
    if (!this.#asked && blocks.length && blocks.length === before.length) this.all.pop();
    this.all.push({ title: this.#title, blocks, picture, cell });
  }

  /**
   * @param {Block[]} blocks
   * @param {HTMLElement | null} picture
   */
  #fits(blocks, picture) {
    return this.#sheet.show({ title: this.#title, blocks, picture });
  }
}
