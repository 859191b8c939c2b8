/** @import { Actions, Item, Lesson, Summary } from "./course.js" */
import { element, setText } from "../live/dom.js";
import { bestAttempt } from "./states.js";

const THUMBNAILS = 3;

/** @param {string} className @param {() => unknown} onclick @param {...(Node | string)} children */
const buttonFor = (className, onclick, ...children) => Object.assign(element("button", className, ...children), { type: "button", onclick });

/** The course at a glance. It is built once and then only updated, so that the focus stays where it is. */
export class CoursePanel {
  node = Object.assign(element("nav", "argand-course"), { ariaLabel: "The course" });
  #lessons;
  #actions;
  #go;
  #tally = element("p", "argand-tally");
  #bar = element("div", "argand-bar");
  #verb = element("b", "");
  #where = element("span", "");
  #pictures = element("div", "argand-pictures");
  #workCount = element("span", "");
  /** @type {Map<string, HTMLElement>} */
  #rows = new Map();
  /** @type {Map<string, Summary>} */
  #saved = new Map();
  /** @type {string[]} */
  #commented = [];
  /** @type {(() => string)[]} Each shows an exercise's state, and returns it. */
  #updates = [];

  /** @param {Lesson[]} lessons @param {Actions} actions */
  constructor(lessons, actions) {
    this.#lessons = lessons;
    this.#actions = actions;
    const listOf = (/** @type {boolean} */ further) =>
      element("ol", "", ...lessons.filter((lesson) => lesson.further === further).map((lesson) => this.#row(lesson)));
    const further = lessons.some((lesson) => lesson.further) ? [element("h3", "", "Going further"), listOf(true)] : [];
    this.#go = buttonFor("argand-go", () => actions.continueIn(this.#latest()?.file ?? lessons[0]?.file ?? ""), this.#verb, this.#where);
    this.#tally.role = "status";
    this.node.append(
      element("header", "", element("h2", "", "Argand"), this.#tally, this.#bar, this.#go),
      element("div", "argand-lessons", listOf(false), ...further),
      element("footer", "", buttonFor("argand-work", actions.showWork, "My pictures", this.#workCount), this.#pictures),
    );
    this.node.addEventListener("keydown", (event) => this.#moveFocus(event));
    // Until the notebooks have been read, it is not known where to go.
    this.#go.hidden = true;
  }

  /** @param {Map<string, Summary>} saved @param {string[]} commented the checks of the exercises that have a teacher's comment */
  show(saved, commented) {
    this.#commented = commented;
    this.#saved = saved;
    this.#go.hidden = false;
    const states = this.#updates.map((update) => update());
    const done = states.filter((state) => state === "done").length;
    setText(this.#tally, `${done} of ${states.length} exercises done`);
    this.#bar.style.setProperty("--share", String(done / Math.max(1, states.length)));
    const latest = this.#latest();
    const lesson = this.#lessons.find(({ file }) => file === latest?.file);
    setText(this.#verb, latest ? "Continue" : "Start");
    setText(this.#where, latest ? [lesson?.title ?? latest.file, latest.heading].filter(Boolean).join("\n") : (this.#lessons[0]?.title ?? ""));
  }

  /** @param {(Item & { url: string })[]} files those in my-work, the newest first */
  showWork(files) {
    setText(this.#workCount, files.length ? ` (${files.length})` : " (none yet)");
    const pictures = files.filter(({ name }) => /\.(png|jpe?g|gif)$/i.test(name)).slice(0, THUMBNAILS);
    const version = pictures.map(({ path, last_modified }) => path + last_modified).join();
    if (this.#pictures.dataset.version === version) return;
    this.#pictures.dataset.version = version;
    this.#pictures.replaceChildren(...pictures.map(({ name, path, url }) =>
      buttonFor("", () => this.#actions.openFile(path), Object.assign(element("img", ""), { src: url, alt: name, title: name, decoding: "async" }))));
  }

  /** The lesson in front has its exercises' titles, and Tab stops at them. @param {(file: string) => boolean} isInFront */
  showCurrent(isInFront) {
    for (const [file, row] of this.#rows) {
      row.classList.toggle("argand-current", isInFront(file));
      row.querySelectorAll("button").forEach((button, i) => {
        if (i === 0) button.ariaCurrent = isInFront(file) ? "page" : null;
        else button.tabIndex = isInFront(file) ? 0 : -1;
      });
      if (isInFront(file)) row.scrollIntoView({ block: "nearest" });
    }
  }

  #latest() {
    return [...this.#saved].flatMap(([file, { stopped }]) => (stopped ? [{ file, ...stopped }] : [])).sort((a, b) => a.at.localeCompare(b.at)).at(-1);
  }

  /** @param {Lesson} lesson */
  #row({ file, title, exercises }) {
    const [, number = "", words = title] = title.match(/^(\d+) · (.*)/) ?? [];
    const name = buttonFor("argand-lesson", () => this.#actions.goTo(file), element("span", "argand-number", number), " ", element("span", "", words));
    const marks = exercises.map((exercise) => {
      const best = () => bestAttempt(exercise, file, this.#saved);
      const button = buttonFor("argand-exercise", () => this.#actions.goTo(best().file, best().id), element("i", ""), element("span", "", exercise.title));
      button.tabIndex = -1;
      this.#updates.push(() => {
        const { state } = best();
        button.dataset.state = state;
        const hasComment = button.classList.toggle("argand-commented", exercise.checks.some((check) => this.#commented.includes(check)));
        button.title = button.ariaLabel = `${exercise.title}: ${state}${hasComment ? ", with a comment from your teacher" : ""}`;
        return state;
      });
      return element("li", "", button);
    });
    const row = element("li", "", name, ...(marks.length ? [element("ul", "", ...marks)] : []));
    this.#rows.set(file, row);
    return row;
  }

  /** Up and down go by what Tab stops at, and left and right by every exercise. @param {KeyboardEvent} event */
  #moveFocus(event) {
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const buttons = [...this.node.querySelectorAll("button")].filter((button) => /Left|Right/.test(event.key) || button.tabIndex === 0 || button === event.target);
    buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
    event.preventDefault();
  }
}
