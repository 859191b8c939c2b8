/** @import { Answer, Question } from "./question.js" */
import { element } from "../live/dom.js";
import { boldStartOf, keyOf } from "./question.js";

/** Lets a question be answered, with a click or the keys. */
export class QuestionForm {
  #question;
  #answered;
  #reply = element("div", "argand-reply");
  /** @type {HTMLButtonElement[]} */
  #buttons = [];
  /** @type {HTMLInputElement | undefined} */
  field;
  /** The text in the field when it was last judged. */
  #judged = "";

  /**
   * @param {Question} question
   * @param {(answer: Answer) => void} answered
   * @param {string} how what it says beneath the choices
   */
  constructor(question, answered, how = "Click your choice, or press its letter.") {
    this.#question = question;
    this.#answered = answered;
    const { fold, fault, choices } = question;
    const root = element("div", "argand-form");
    fold.classList.add("argand-key");
    fold.before(root);
    if (fault) {
      root.append(element("div", "argand-reply", `This question needs fixing. ${fault}`));
      return;
    }
    this.#reply.role = "status";
    root.append(choices.length ? this.#choices(how) : this.#numberField(), this.#reply);
    // The answer is there for whoever is stuck, but only after a try.
    fold.hidden = true;
  }

  /** Whether there is a number in the field that has had no reply. */
  get isPending() {
    return Boolean(this.field?.value.trim()) && this.field?.value !== this.#judged;
  }

  /** @param {string} typed */
  answer(typed = this.field?.value ?? "") {
    const judged = this.show(typed);
    if (judged) this.#answered({ answer: judged.answer, right: judged.right });
    this.#reply.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} key */
  hasChoice(key) {
    return this.#buttons.some((button) => button.value === key);
  }

  clear() {
    this.show("");
    this.#reply.replaceChildren();
    Object.assign(this.#question.fold, { hidden: true, open: false });
  }

  focus() {
    (this.field ?? this.#buttons[0])?.focus();
  }

  /**
   * Shows the reply to an answer, without recording it.
   * @param {string} typed
   */
  show(typed) {
    const judged = this.#question.judge(typed);
    this.#judged = typed;
    if (this.field) this.field.value = typed;
    for (const button of this.#buttons) button.ariaPressed = String(button.value === typed);
    this.#reply.dataset.verdict = !judged ? "unread" : judged.right ? "right" : "wrong";
    if (!judged) {
      const example = this.#question.isReal ? "12, −0.5 or 3/4" : "2 − 3i";
      this.#reply.replaceChildren(this.field ? `That has not counted as an answer. Type just one number, such as ${example}.` : "");
      return undefined;
    }
    const words = judged.reply?.item.cloneNode(true);
    if (words instanceof Element) boldStartOf(words)?.remove();
    const opening = judged.right ? "" : element("strong", "", this.field ? `Not ${judged.answer}. ` : "Not quite. ");
    this.#reply.replaceChildren(opening, ...(words?.childNodes ?? ["Have another try."]));
    this.#question.fold.hidden = false;
    return judged;
  }

  /** @param {string} how */
  #choices(how) {
    const { choices } = this.#question;
    choices[0]?.parentElement?.classList.add("argand-choices");
    for (const item of choices) {
      const value = keyOf(item);
      const button = Object.assign(element("button", "", ...(item.querySelector(":scope > p") ?? item).childNodes), { type: "button", value });
      button.ariaPressed = "false";
      button.onclick = () => this.answer(value);
      item.prepend(button);
      this.#buttons.push(button);
    }
    return element("div", "argand-how", how);
  }

  #numberField() {
    this.field = Object.assign(element("input", ""), { ariaLabel: "Your answer", placeholder: "Type a number", autocomplete: "off", spellcheck: false });
    const form = element("form", "", this.field, element("button", "", "Check"), element("span", "argand-how", "or press Enter"));
    form.onsubmit = (event) => {
      event.preventDefault();
      this.answer();
    };
    return form;
  }
}
