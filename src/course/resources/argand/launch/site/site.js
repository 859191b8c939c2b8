import { QuestionForm } from "../../questions/form.js";
import { Question } from "../../questions/question.js";

// Questions answer back here too, but nothing is kept.
addEventListener("DOMContentLoaded", () => {
  for (const paragraph of document.querySelectorAll("article p")) {
    const question = Question.at(paragraph);
    if (question) new QuestionForm(question, () => {}, "Click your choice.");
  }
});

// Paper has no folds to open. Hints, solutions and answers stay shut, and site.css leaves them out.
addEventListener("beforeprint", () => {
  const shut = [...document.querySelectorAll("article details:not([open], .hide)")]
    .filter((fold) => !/^\W*(Hint|Answer)|Solution/i.test(fold.querySelector("summary")?.textContent ?? ""));
  shut.forEach((fold) => fold.setAttribute("open", ""));
  addEventListener("afterprint", () => shut.forEach((fold) => fold.removeAttribute("open")), { once: true });
});

// Mends what the theme leaves for a keyboard or a screen reader.
addEventListener("DOMContentLoaded", () => {
  /** @type {Record<string, string>} */
  const landmarks = { ".sidebar-drawer": "Lessons", ".toc-drawer": "On this page" };
  for (const [selector, name] of Object.entries(landmarks)) document.querySelector(selector)?.setAttribute("aria-label", name);
  for (const block of document.querySelectorAll(".cell_output .text_html, .text_html pre, .table-wrapper, .math-wrapper")) {
    block.setAttribute("tabindex", "0");
  }
  for (const corner of document.querySelectorAll("th")) {
    if (!corner.textContent.trim() && !corner.querySelector("img")) corner.replaceWith(document.createElement("td"));
  }
  if (!document.querySelector("h1")) {
    document.querySelector("article")?.prepend(Object.assign(document.createElement("h1"), { textContent: document.title.split(" - ")[0] }));
  }
});

const SMALLEST_FORMULA = 0.6;

/** A formula that is cut off can read as a different, false one. So it shrinks to fit, and past that says that it goes on. */
function fitFormulas() {
  for (const formula of document.querySelectorAll("article mjx-container")) {
    const drawn = formula.firstElementChild;
    const frame = formula.closest(".math-wrapper, p, li");
    if (!(formula instanceof HTMLElement) || !drawn || !frame?.clientWidth) continue;
    formula.style.zoom = "";
    const share = (frame.clientWidth - 8) / drawn.getBoundingClientRect().width;
    if (share < 1) formula.style.zoom = String(Math.max(SMALLEST_FORMULA, share));
    frame.classList.toggle("argand-scrolls", share < SMALLEST_FORMULA);
  }
  for (const table of document.querySelectorAll(".table-wrapper, .text_html")) {
    table.classList.toggle("argand-scrolls", table.scrollWidth > table.clientWidth + 1);
  }
}

addEventListener("load", async () => {
  await /** @type {{ MathJax?: { startup?: { promise: Promise<void> } } }} */ (/** @type {unknown} */ (window)).MathJax?.startup?.promise;
  await document.fonts.ready;
  fitFormulas();
  addEventListener("resize", fitFormulas);
  addEventListener("toggle", fitFormulas, true);
});
