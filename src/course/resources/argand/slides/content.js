/** @import { Output } from "../notebook/jupyter.js" */
/** @import { Renderer } from "./renderer.js" */
/** @import { Block } from "./slides.js" */
import { element } from "../live/dom.js";
import { joined } from "../notebook/reading.js";
import { Question } from "../questions/question.js";
import { isResult } from "./renderer.js";

/** Turns cells into blocks. */
export class Content {
  #renderer;

  /** @param {Renderer} renderer */
  constructor(renderer) {
    this.#renderer = renderer;
  }

  /**
   * @param {string} markdown
   * @returns {Promise<{ title: string, fold: string, blocks: Block[], answer: Block[] }>} fold is the summary of a cell that is one fold, such as
   *   "Hint", and answer is that of a question
   */
  async text(markdown) {
    const rendered = await this.#renderer.text(markdown);
    rendered.querySelectorAll("mjx-assistive-mml").forEach((node) => node.remove());
    // A picture has no size until it has come.
    await Promise.allSettled([...rendered.querySelectorAll("img")].map((image) => image.decode()));
    const answer = takeAnswerFrom(rendered);
    const heading = rendered.querySelector(":scope > :is(h1, h2, h3):is(:first-child, hr:first-child + *)");
    heading?.previousElementSibling?.remove();
    heading?.remove();
    const fold = rendered.querySelector(":scope > details:only-child");
    const summary = fold?.querySelector("summary");
    summary?.remove();
    return { title: heading?.innerHTML ?? "", fold: summary?.textContent ?? "", blocks: blocksOf(fold ?? rendered), answer };
  }

  /** @param {string} source */
  async code(source) {
    return blocksOf(await this.#renderer.code(source));
  }

  /**
   * @param {Output[]} outputs those of one cell
   * @param {HTMLElement} [live] its live picture, which takes the place of the still
   * @returns {Promise<{ blocks: Block[], pictures: HTMLElement[] }>}
   */
  async outputs(outputs, live) {
    /** @type {Block[]} */
    const blocks = [];
    const pictures = live ? [live] : [];
    for (const output of outputs.filter(isResult)) {
      if (live && joined(output.data?.["text/html"]).includes("argand-still")) continue;
      const node = await this.#renderer.output(output);
      node.querySelector(".argand-whole")?.remove();
      if (node.querySelector("img")) {
        pictures.push(asPicture(node));
      } else {
        blocks.push(...blocksOf(node, "argand-result"));
      }
    }
    return { blocks, pictures };
  }
}

/**
 * If the text is a question, its fold is taken out, and its right answer is returned, followed by the reason.
 * @param {HTMLElement} rendered
 * @returns {Block[]}
 */
function takeAnswerFrom(rendered) {
  const question = Question.in(rendered);
  question?.fold.remove();
  question?.choices[0]?.parentElement?.classList.add("argand-lettered");
  const right = question?.replies.filter((reply) => reply.right) ?? [];
  const reasons = right.map(({ item }) => {
    const node = element("p", "argand-text argand-answer", ...(item.querySelector(":scope > p") ?? item).childNodes);
    const key = node.querySelector("strong");
    if (key?.nextSibling instanceof Text) key.nextSibling.data = key.nextSibling.data.replace(/^[\s.:]*Right!/, "");
    key?.remove();
    return { node };
  });
  const truth = element("p", "argand-text argand-answer", element("strong", "", `Answer: ${right.map(({ key }) => key).join(" or ")}`));
  return right.length ? [{ node: truth }, ...reasons.filter(({ node }) => node.textContent.trim())] : [];
}

/**
 * Marks up an output's figures as a live picture's are, so that one style fits both.
 * @param {HTMLElement} output
 */
function asPicture(output) {
  const figures = [...output.querySelectorAll("img")].map((image) => {
    const figure = image.closest("figure");
    const made = element("figure", "", image, element("figcaption", "", figure?.querySelector("figcaption")?.textContent ?? ""));
    made.style.setProperty("--columns", image.getAttribute("width") ?? "600");
    image.removeAttribute("style");
    figure?.remove();
    return made;
  });
  output.querySelectorAll("details, .argand-still > :last-child").forEach((node) => node.remove());
  output.querySelectorAll("div, pre, th, td").forEach((node) => node.before(" "));
  return element("div", "", element("div", "argand-panels", ...figures), element("div", "argand-caption", output.textContent.trim()));
}

/**
 * Paragraphs, list items, table rows and lines of code.
 * @param {Element} parent
 * @param {string} [kind] a class for each
 * @returns {Block[]}
 */
function blocksOf(parent, kind = "argand-text") {
  return [...parent.childNodes].flatMap((node) => {
    if (!(node instanceof HTMLElement)) return node.textContent?.trim() ? [{ node: element("p", kind, node) }] : [];
    if (node.tagName === "DIV" && node.querySelector("table, pre")) return blocksOf(node, kind);
    node.classList.add(kind);
    if (node.tagName === "PRE") {
      const lines = linesOf(node.querySelector("code") ?? node);
      node.replaceChildren();
      return lines.map((line) => ({ node: line, wrapper: node }));
    }
    const parts = [...node.querySelectorAll(":scope > li, :scope > tbody > tr")].filter((part) => part instanceof HTMLElement);
    parts.forEach((part, i) => {
      if (part instanceof HTMLLIElement) part.value = i + 1;
      part.remove();
    });
    return parts.length ? parts.map((part) => ({ node: part, wrapper: node })) : [{ node }];
  });
}

/**
 * Splits highlighted code at its line ends.
 * @param {Element} code
 */
function linesOf(code) {
  const lines = [element("div", "")];
  for (const token of code.childNodes) {
    (token.textContent ?? "").split("\n").forEach((text, i) => {
      if (i > 0) lines.push(element("div", ""));
      lines.at(-1)?.append(token instanceof Element ? element("span", token.className, text) : text);
    });
  }
  return lines.filter((line) => line.textContent.trim());
}
