/** @import { App, Cell, Load, Panel } from "../notebook/jupyter.js" */
/** @import { Step } from "./slides.js" */
import { element } from "../live/dom.js";
import { outputsOf, textOf } from "../notebook/reading.js";
import { buttonPlugin } from "./button.js";
import { Content } from "./content.js";
import { rehearse, setProjector } from "./rehearsal.js";
import { Renderer } from "./renderer.js";
import { Sheet } from "./sheet.js";
import { Steps, sectionsOf } from "./steps.js";

/** @type {Record<string, number>} */
const MOVES = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 };

/** A notebook that is being presented. A live picture is borrowed from its cell, and given back when the slide moves on. */
class Show {
  #panel;
  #sections;
  #section;
  /** @type {Step[]} */
  #steps = [];
  #step = 0;
  #sheet = new Sheet();
  #content;
  /** @type {Map<HTMLElement, HTMLElement>} */
  #borrowed = new Map();
  /** @type {Map<Element, string>} */
  #cues = new Map();
  #ended = new AbortController();
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#sheet.refit()));
  /** Presses wait their turn, since laying out a section takes a moment. */
  #queue = Promise.resolve();
  #running = true;

  /**
   * @param {App} app
   * @param {Panel} panel
   */
  constructor(app, panel) {
    const { root } = this.#sheet;
    const { widgets, activeCellIndex, rendermime } = panel.content;
    const workbench = element("div", "argand-workbench");
    this.#panel = panel;
    this.#sections = sectionsOf(widgets);
    this.#section = Math.max(0, this.#sections.findIndex((cells) => cells.some((cell) => cell === widgets[activeCellIndex])));
    this.#content = new Content(new Renderer(rendermime, workbench));
    root.append(workbench, this.#buttons());
    root.tabIndex = -1;
    document.body.append(root);
    const { signal } = this.#ended;
    addEventListener("keydown", (event) => this.#press(event), { capture: true, signal });
    addEventListener("resize", () => this.#enqueue(() => this.#open(this.#section, this.#step)), { signal });
    // Running a cell takes the focus, and a key must never reach a cell that cannot be seen.
    document.addEventListener("focusin", () => root.contains(document.activeElement) || root.focus(), { signal });
    // On a slow machine a live picture can be ready long after its cell has run.
    addEventListener("argand-ready", ({ target }) => this.#redo(widgets.find(({ node }) => target instanceof Node && node.contains(target))), { signal });
    root.focus();
    panel.content.node.querySelectorAll(".argand-live").forEach((picture) => this.#cue(picture, "hide"));
    this.#enqueue(() => this.#open(this.#section, 0));
    void rehearse(app, panel, () => !signal.aborted, (cell) => this.#refresh(cell)).finally(() => {
      this.#running = false;
      this.#enqueue(async () => this.#showPlace());
    });
  }

  #buttons() {
    /** @type {[string, string, () => void][]} */
    const actions = [
      ["‹", "Back", () => this.#enqueue(() => this.#move(-1))],
      ["›", "Next", () => this.#enqueue(() => this.#move(1))],
      ["×", "Leave the slides", () => this.#end()],
    ];
    const buttons = actions.map(([sign, title, onclick]) => Object.assign(element("button", "", sign), { title, ariaLabel: title, onclick }));
    return element("nav", "", ...buttons);
  }

  /** @param {() => Promise<void>} work */
  #enqueue(work) {
    this.#queue = this.#queue.then(() => (this.#ended.signal.aborted ? undefined : work())).catch(reportError);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key, target } = event;
    // Once a live picture has been clicked, the arrows are its own.
    const forPicture = target instanceof Element && target.closest(".argand-live") && key.startsWith("Arrow");
    const move = MOVES[key];
    if (forPicture || event.ctrlKey || event.metaKey || event.altKey || !(move || key === "Escape")) return;
    event.preventDefault();
    event.stopPropagation();
    if (move) this.#enqueue(() => this.#move(event.shiftKey ? -1 : move));
    else this.#end();
  }

  /** @param {number} by */
  async #move(by) {
    this.#sheet.root.focus();
    if (this.#steps[this.#step + by]) return this.#show(this.#step + by);
    for (let next = this.#section + by; this.#sections[next]; next += by) {
      await this.#open(next, by > 0 ? 0 : Infinity);
      if (this.#steps.length) return;
    }
  }

  /** @param {Cell} cell */
  async #refresh(cell) {
    const isWidget = outputsOf(cell).some(({ data }) => data?.["application/vnd.jupyter.widget-view+json"]);
    for (let waits = 0; isWidget && waits < 200 && !cell.node.querySelector(".argand-ready"); waits++) {
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
    this.#redo(cell);
  }

  /**
   * Lays the slide out again, if the cell is on it.
   * @param {Cell | undefined} cell
   */
  #redo(cell) {
    this.#enqueue(async () => {
      if (cell && this.#sections[this.#section]?.includes(cell)) await this.#open(this.#section, this.#step);
    });
  }

  /**
   * @param {number} section
   * @param {number} step
   */
  async #open(section, step) {
    this.#giveBack();
    // Not at the end of the show, when a layout that is under way can still take a picture again.
    this.#borrowed.clear();
    this.#section = section;
    // Steps are tried out on the sheet itself, and one of them may be an answer.
    this.#sheet.root.dataset.busy = "";
    const heading = this.#sections.slice(0, section).flat().findLast((cell) => cell.model.type === "markdown" && /^#{1,3} /.test(textOf(cell)));
    const { title } = await this.#content.text((heading && textOf(heading).split("\n")[0]) ?? "");
    const steps = new Steps(this.#sheet, this.#content, title);
    try {
      for (const cell of this.#sections[section] ?? []) await steps.add(cell, this.#borrow(cell));
    } finally {
      delete this.#sheet.root.dataset.busy;
    }
    this.#steps = steps.all;
    this.#show(Math.max(0, Math.min(step, this.#steps.length - 1)));
    if (this.#ended.signal.aborted) this.#giveBack();
  }

  /** @param {number} index */
  #show(index) {
    this.#step = index;
    const step = this.#steps[index];
    this.#resizes.disconnect();
    if (step) this.#sheet.show(step);
    if (step?.picture) this.#cue(step.picture, step.asks ? "hide" : "show");
    if (step?.picture) this.#resizes.observe(step.picture);
    this.#showPlace();
  }

  /**
   * Has a guess show its truth, or hide it. Laying a slide out again must not undo a press of Reveal.
   * @param {Element} picture
   * @param {"show" | "hide"} name
   */
  #cue(picture, name) {
    const button = picture.querySelector(`button[name=${name}]`);
    if (button instanceof HTMLElement && this.#cues.get(picture) !== name) button.click();
    this.#cues.set(picture, name);
  }

  #showPlace() {
    const isLast = this.#section === this.#sections.length - 1 && this.#step >= this.#steps.length - 1;
    this.#sheet.place = `${this.#running ? "running… " : ""}${this.#section + 1} / ${this.#sections.length}`;
    Object.assign(this.#sheet.root.dataset, { step: `${this.#section}.${this.#step}`, asks: Boolean(this.#steps[this.#step]?.asks), last: isLast, running: this.#running });
  }

  /** @param {Cell} cell */
  #borrow(cell) {
    const live = cell.node.querySelector(".argand-live.argand-ready");
    if (!(live instanceof HTMLElement) || !live.parentElement) return undefined;
    this.#borrowed.set(live, live.parentElement);
    return live;
  }

  #giveBack() {
    this.#borrowed.forEach((home, live) => home.append(live));
  }

  /** Leaves with the slide's cell selected, to be edited and run. The slides go on from the selected cell. */
  #end() {
    this.#ended.abort();
    this.#resizes.disconnect();
    this.#giveBack();
    this.#sheet.root.remove();
    void setProjector(this.#panel, false);
    const notebook = this.#panel.content;
    notebook.activeCellIndex = Math.max(0, notebook.widgets.findIndex((cell) => cell === this.#steps[this.#step]?.cell));
    notebook.scrollToItem(notebook.activeCellIndex);
    notebook.activate();
  }
}

/** @param {Load} load */
export async function plugins(load) {
  const words = { name: "slides", label: "Slides", caption: "Run this lesson, and show it as slides from the selected cell" };
  return [await buttonPlugin(load, words, (panel, app) => void (document.querySelector(".argand-slides") ?? new Show(app, panel)))];
}
