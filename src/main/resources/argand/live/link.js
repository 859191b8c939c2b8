/** @import { Frame, Model, Move, PageEvent, Status } from "./protocol.js" */

/** @type {Move} */
export const STILL = { scale: 1, x: 0, y: 0 };

const MOST_EVENTS = 64;

/**
 * @param {Move} first
 * @param {Move} second
 * @returns {Move}
 */
function compose(first, second) {
  const scale = first.scale * second.scale;
  return { scale, x: first.x * second.scale + second.x, y: first.y * second.scale + second.y };
}

/** Sends events to the kernel, which reads slowly: one request is in flight, and the rest are merged while they wait. */
export class Link {
  page = Math.random().toString(36).slice(2);
  #model;
  #number = 0;
  /** The request that carries the newest move of a slider or menu. */
  #lastSetting = 0;
  /** @type {number | null} */
  #sentAt = null;
  /** @type {PageEvent[]} */
  #waiting = [];
  /** @type {{ number: number, move: Move }[]} */
  #unpainted = [];

  /** @param {Model} model */
  constructor(model) {
    this.#model = model;
  }

  /** @param {PageEvent} event */
  send(event) {
    if (event.type === "move") {
      this.#unpainted.push({ number: this.#number + 1, move: event });
    }
    if (event.type === "set") this.#lastSetting = this.#number + 1;
    this.#enqueue(event);
    if (this.#sentAt === null || event.type === "bye") this.flush();
  }

  /** The kernel refused a request, so no frame will catch up with the moves in it. */
  forgetMoves() {
    this.#unpainted = [];
  }

  /** @param {Frame} frame */
  painted(frame) {
    const answered = frame.page === this.page ? frame.number : this.#number;
    this.#unpainted = this.#unpainted.filter(({ number }) => number > answered);
  }

  /**
   * Whether the kernel had heard of every slider and menu that the reader has moved, when it drew this frame.
   * @param {Frame} frame
   */
  knowsSettings(frame) {
    return frame.page !== this.page || frame.number >= this.#lastSetting;
  }

  /** How far the reader has moved the picture since the frame that is on screen. */
  get lead() {
    return this.#unpainted.map(({ move }) => move).reduce(compose, STILL);
  }

  /** Milliseconds since the kernel was asked something that it has not answered. */
  get silence() {
    return this.#sentAt === null ? 0 : performance.now() - this.#sentAt;
  }

  /** @param {PageEvent} event */
  #enqueue(event) {
    const lastMove = this.#waiting.findLast(({ type }) => type !== "point" && type !== "watching");
    if (event.type === "move" && lastMove?.type === "move" && !event.begins) {
      Object.assign(lastMove, compose(lastMove, event));
      return;
    }
    if (["point", "drag", "set", "watching"].includes(event.type)) {
      const keyOf = (/** @type {PageEvent} */ other) => other.type + ("key" in other ? other.key : "");
      this.#waiting = this.#waiting.filter((other) => keyOf(other) !== keyOf(event));
    }
    this.#waiting = [...this.#waiting, { ...event }].slice(-MOST_EVENTS);
  }

  /** Sends what is waiting. With nothing waiting it asks again, in case the answer was lost with a dropped connection. */
  flush() {
    this.#sentAt = performance.now();
    const density = Math.min(4, Math.max(1, Math.ceil(devicePixelRatio - 0.1)));
    const events = this.#waiting.splice(0);
    const number = ++this.#number;
    // The kernel's own "idle" serves as the receipt. One more small message would hold the frame up in TCP.
    const status = (/** @type {Status} */ { content }) => {
      if (content.execution_state !== "idle" || number !== this.#number) return;
      this.#sentAt = null;
      if (this.#waiting.length > 0) this.flush();
    };
    try {
      this.#model.send({ page: this.page, number, density, events }, { iopub: { status } });
    } catch {
      // The kernel is gone. The silence is noticed, and the last frame stays as a still.
    }
  }
}
