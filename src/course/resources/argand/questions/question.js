/** @import { Value } from "./numbers.js" */
import { isSameNumber, numberText, readingsOf } from "./numbers.js";

/**
 * What a notebook keeps of an answer.
 * @typedef {{ answer: string, right: boolean }} Answer
 */

/**
 * An item of the fold: a key in bold, and the words for whoever gives that answer.
 * @typedef {{ key: string, right: boolean, item: Element }} Reply
 */

const ANY_OTHER = /^(other|otherwise|anything else)$/i;

/** @param {Element} item */
export const boldStartOf = (item) => {
  const bold = item.querySelector("strong");
  return bold && item.textContent.trim().startsWith(bold.textContent.trim()) ? bold : null;
};

/** @param {Element} item */
export const keyOf = (item) => boldStartOf(item)?.textContent.trim().replace(/[.:]$/, "") ?? "";

/** @param {Element | null | undefined} list */
const itemsOf = (list) => [...(list?.querySelectorAll(":scope > li") ?? [])];

/**
 * A question in rendered Markdown, as docs/homework.md describes it. It reads well as it stands, so this only judges answers.
 */
export class Question {
  /** @type {Element[]} */
  choices;
  /** @type {Reply[]} */
  replies;
  fold;

  /**
   * The question that a paragraph opens, if it does.
   * @param {Element | null | undefined} lead
   */
  static at(lead) {
    if (lead?.tagName !== "P" || !/^Question\b/.test(keyOf(lead))) return undefined;
    let next = lead.nextElementSibling;
    while (next && !next.matches("details, h1, h2, h3, section")) next = next.nextElementSibling;
    return next instanceof HTMLDetailsElement && next.querySelector("summary")?.textContent.trim() === "Answer" && next.querySelector("li strong")
      ? new Question(next)
      : undefined;
  }

  /** A cell's first question, which may stand under a heading or other words. @param {Element} text */
  static in(text) {
    return [...text.children].map(Question.at).find(Boolean);
  }

  /** @param {HTMLDetailsElement} fold */
  constructor(fold) {
    this.fold = fold;
    this.choices = itemsOf(fold.previousElementSibling).filter((item) => /^[A-H]$/.test(keyOf(item)));
    this.replies = itemsOf(fold.querySelector("ul")).map((item) => {
      const words = item.textContent.trim().slice(boldStartOf(item)?.textContent.trim().length);
      return { key: keyOf(item), right: /^[\s.:]*Right!/.test(words), item };
    });
  }

  /** What its author must mend, or else empty. */
  get fault() {
    const letters = this.choices.map(keyOf);
    const isSound = (/** @type {string} */ key) => (letters.length ? letters.includes(key) : boundsOf(key).every(Boolean));
    const bad = this.replies.find(({ key }) => !ANY_OTHER.test(key) && !alternativesOf(key).every(isSound));
    if (bad && !bad.key) return "Each reply must start with its answer, in bold.";
    if (bad) return letters.length ? `“${bad.key}” is not one of its choices.` : `“${bad.key}” cannot be read as a number or a range, and there are no choices.`;
    return this.replies.some(({ right }) => right) ? "" : "None of its replies starts with “Right!”.";
  }

  /** Whether every answer that it names is a real number. */
  get isReal() {
    return this.replies.flatMap(({ key }) => alternativesOf(key)).flatMap(boundsOf).every((value) => !value?.im);
  }

  /**
   * Nothing, if the text is no answer at all.
   * @param {string} typed a choice's letter, or a number
   * @returns {(Answer & { reply: Reply | undefined }) | undefined}
   */
  judge(typed) {
    if (this.choices.length) return this.choices.map(keyOf).includes(typed) ? this.#replyTo(typed, (key) => key === typed) : undefined;
    const judged = readingsOf(typed, this.isReal).map((value) => this.#replyTo(numberText(value), (key) => keyTakes(key, value)));
    // Nobody is marked wrong for their country's comma.
    return judged.find(({ right }) => right) ?? judged[0];
  }

  /**
   * @param {string} answer
   * @param {(key: string) => boolean} fits
   */
  #replyTo(answer, fits) {
    const reply = this.replies.find(({ key }) => alternativesOf(key).some(fits)) ?? this.replies.find(({ key }) => ANY_OTHER.test(key));
    return { answer, right: reply?.right ?? false, reply };
  }
}

/** @param {string} key */
const alternativesOf = (key) => key.split(/,? or /);

/**
 * One number, or the two ends of a range such as "9 to 13".
 * @param {string} key
 */
const boundsOf = (key) => key.split(" to ").map((end) => readingsOf(end, false)[0]);

/**
 * @param {string} key
 * @param {Value} value
 */
function keyTakes(key, { re, im }) {
  const [low, high] = boundsOf(key);
  if (!low) return false;
  return high ? !im && re >= Math.min(low.re, high.re) && re <= Math.max(low.re, high.re) : isSameNumber(re, low.re) && isSameNumber(im, low.im);
}
