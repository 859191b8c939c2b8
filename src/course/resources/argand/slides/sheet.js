/** @import { Block, Step } from "./slides.js" */
import { element, setText } from "../live/dom.js";

const LAYOUTS = ["above", "beside", "half"];
/** For a step with no picture, the best first. Code is made smaller before its lines are wrapped, but not by much. */
const WORD_LAYOUTS = [
  ...[32, 29, 26, 24, 22].map((code) => ({ layout: "large", code })),
  ...[24, 22].flatMap((code) => ["large-wrapped", "small"].map((layout) => ({ layout, code }))),
  ...[20, 18].flatMap((code) => ["large", "small"].map((layout) => ({ layout, code }))),
];
/** Pictures are enlarged by at most this much, on a screen 720 pixels high. */
const MOST_ZOOM = 3.2;

/** The screen: a title, words and a picture. It also says what would fit on it. */
export class Sheet {
  #title = element("h1", "");
  #words = element("div", "argand-words");
  #picture = element("div", "argand-picture");
  #body = element("div", "argand-body", this.#words, this.#picture);
  #place = element("div", "argand-place");
  root = element("div", "argand-slides", element("header", "", this.#title, this.#place), this.#body);

  /** @param {string} text */
  set place(text) {
    setText(this.#place, text);
  }

  /**
   * Lays a step out with its picture as large as it can be. Returns whether it fits, with the picture as its largest part.
   * @param {Omit<Step, "cell">} step
   */
  show({ title, blocks, picture }) {
    this.#title.innerHTML = title;
    this.#words.replaceChildren(...assemble(blocks));
    if (this.#picture.firstChild !== picture) this.#picture.replaceChildren(...(picture ? [picture] : []));
    if (!picture) {
      return WORD_LAYOUTS.some(({ layout, code }) => {
        this.#body.dataset.layout = layout;
        this.#body.style.setProperty("--code", String(code));
        return holds(this.#words);
      });
    }
    this.#body.style.removeProperty("--code");
    const [best] = LAYOUTS.map((layout) => ({ layout, zoom: this.#zoomIn(layout) })).sort((a, b) => b.zoom - a.zoom);
    this.#zoomIn(best?.layout ?? "above");
    const parts = [...picture.querySelectorAll("img, canvas")];
    return (best?.zoom ?? 0) > 0 && area(parts) > 1.15 * area([...this.#words.children]);
  }

  /** For a live picture that has grown or shrunk. */
  refit() {
    if (this.#picture.firstChild) this.#zoomIn(this.#body.dataset.layout ?? "above");
  }

  /**
   * The largest zoom that fits, by bisection; or 0 if the words do not.
   * @param {string} layout
   */
  #zoomIn(layout) {
    this.#body.dataset.layout = layout;
    let low = 0.1;
    let high = (MOST_ZOOM * innerHeight) / 720;
    for (let i = 0; i < 9; i++) {
      const middle = (low + high) / 2;
      this.#picture.style.setProperty("--zoom", String(middle));
      if (holds(this.#picture)) low = middle;
      else high = middle;
    }
    this.#picture.style.setProperty("--zoom", String(low));
    return holds(this.#words) && holds(this.#picture) ? low : 0;
  }
}

/** @param {HTMLElement} box */
const holds = (box) => box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth;

/** @param {Element[]} nodes */
const area = (nodes) => nodes.map((node) => node.getBoundingClientRect()).reduce((sum, box) => sum + box.width * box.height, 0);

/** @param {Block[]} blocks */
function assemble(blocks) {
  /** @type {Element[]} */
  const nodes = [];
  blocks.forEach(({ node, wrapper }, i) => {
    if (wrapper && wrapper !== blocks[i - 1]?.wrapper) nodes.push(/** @type {Element} */ (wrapper.cloneNode(true)));
    if (wrapper) (nodes.at(-1)?.querySelector(":scope > tbody") ?? nodes.at(-1))?.append(node);
    else nodes.push(node);
  });
  return nodes;
}
