/** @import { Frame, KernelMessage, Model, PageEvent, Reply } from "./protocol.js" */
import { download, element, setText } from "./dom.js";
import { Gestures } from "./gestures.js";
import { Link, STILL } from "./link.js";
import { Stage } from "./stage.js";
import { Toolbar } from "./toolbar.js";

const REPORT_EVERY_FRAMES = 6;
const WAITING = "Waiting for the kernel. It may be running another cell; if it has stopped, run this cell again.";
const STUCK = "Your function has not returned. If it has an endless loop, choose Kernel > Restart Kernel.";

/** A live picture on the page. Java draws every frame; this shows them, and reports what the reader does. */
class LivePicture {
  #link;
  #first = new Stage();
  #stages = [this.#first];
  #gestures = new Gestures(this.#first.surface, (event) => this.#send(event));
  #toolbar = new Toolbar(
    (event) => this.#send(event),
    () => this.#copy(),
  );
  #panels = element("div", "argand-panels");
  #caption = element("div", "argand-caption");
  #readout = element("div", "argand-readout");
  #code = element("div", "argand-code");
  #failure = element("div", "argand-failure");
  #hint = element("div", "argand-hint");
  /** Being inside the picture, the rule goes when the picture does. */
  #hideStill = element("style", "");
  root = element("div", "argand-live");
  /** @type {Frame | null} */
  #shown = null;
  /** @type {{ frame: Frame, images: DataView<ArrayBuffer>[] } | null} */
  #newest = null;
  #decoding = false;
  #onScreen = true;
  #observer = new IntersectionObserver((entries) => (this.#onScreen = entries.at(-1)?.isIntersecting ?? true));
  #timer = setInterval(() => this.#tick(), 1000);

  /** @param {Model} model */
  constructor(model) {
    this.#link = new Link(model);
    this.#hideStill.append(`[data-still="${CSS.escape(model.get("still"))}"] { display: none; }`);
    this.root.append(this.#panels, this.#caption, this.#toolbar.element, this.#readout);
    this.root.append(this.#code, this.#failure, this.#hint);
    // JupyterLab's one-letter shortcuts would edit cells under our controls, but running and saving must still work.
    this.root.addEventListener("keydown", (event) => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      if (!(ctrlKey || metaKey || key === "Escape" || (key === "Enter" && shiftKey))) event.stopPropagation();
    });
    this.root.addEventListener("argand-replay", (event) => event instanceof CustomEvent && this.#link.send(event.detail));
    this.#failure.setAttribute("role", "alert");
    this.#caption.ariaLive = "polite";
    this.#observer.observe(this.root);
    model.on("msg:custom", (message, buffers) => this.#receive(message, buffers));
    this.#link.send({ type: "hello" });
  }

  dispose() {
    if (!this.root.parentNode) return;
    this.root.remove();
    clearInterval(this.#timer);
    this.#observer.disconnect();
    this.#stages.forEach((stage) => stage.dispose());
    this.#link.send({ type: "bye" });
  }

  /** @param {PageEvent} event */
  #send(event) {
    this.#link.send(event);
    // The notebook saves a guess, and sends it again as argand-replay.
    this.root.dispatchEvent(new CustomEvent("argand-sent", { bubbles: true, detail: event }));
    if (event.type === "move") this.#first.paint(this.#link.lead);
  }

  /**
   * @param {KernelMessage} message
   * @param {DataView<ArrayBuffer>[]} buffers
   */
  #receive(message, buffers) {
    if (message.type === "frame") {
      this.#newest = { frame: message, images: buffers };
      if (!this.#decoding) void this.#decode();
    } else if (message.type === "reply") {
      if (message.page === this.#link.page) this.#showReply(message);
    } else if (message.type === "failure") {
      setText(this.#failure, message.error);
    } else if (message.page === this.#link.page && buffers[0]) {
      download(new Blob([buffers[0]], { type: "image/png" }), "argand.png");
    }
  }

  /** @param {Reply} reply */
  #showReply({ readout, refused, stuck }) {
    if (readout) this.#showReadout(readout);
    if (refused) this.#link.forgetMoves();
    if (refused || stuck) setText(this.#failure, refused ?? STUCK);
  }

  /** Frames that arrive while one is being decoded are dropped, all but the newest. */
  async #decode() {
    this.#decoding = true;
    while (this.#newest) {
      const { frame, images } = this.#newest;
      this.#newest = null;
      try {
        this.#show(frame, await Promise.all(frame.panels.map((_, i) => createImageBitmap(new Blob([images[i] ?? ""])))));
      } catch (error) {
        setText(this.#failure, `A frame could not be shown: ${String(error)}`);
      }
    }
    this.#decoding = false;
  }

  /**
   * @param {Frame} frame
   * @param {ImageBitmap[]} images
   */
  #show(frame, images) {
    const before = this.#shown?.frame ?? 0;
    this.#shown = frame;
    if (!frame.error) this.#showPictures(frame, images);
    this.#gestures.offer(frame.controls);
    this.#toolbar.offer(frame.controls, this.#link.knowsSettings(frame));
    this.#showReadout(frame.readout);
    setText(this.#failure, frame.error);
    setText(this.#hint, this.#gestures.hint);
    if (this.#code.textContent !== frame.java) setText(this.#code, "");
    if (!this.#hideStill.parentNode) this.root.append(this.#hideStill);
    this.root.classList.add("argand-ready");
    Object.assign(this.root.dataset, { frame: frame.frame, request: frame.number, quality: frame.quality });
    if (before === 0) this.root.dispatchEvent(new Event("argand-ready", { bubbles: true }));
    if (Math.floor(frame.frame / REPORT_EVERY_FRAMES) > Math.floor(before / REPORT_EVERY_FRAMES)) this.#keepPlaying();
  }

  /**
   * @param {Frame} frame
   * @param {ImageBitmap[]} images
   */
  #showPictures(frame, images) {
    this.#link.painted(frame);
    this.#stages.splice(images.length).forEach((stage) => stage.dispose());
    frame.panels.forEach((panel, i) => {
      const stage = (this.#stages[i] ??= new Stage());
      const image = images[i];
      if (image) stage.show(panel, image);
      stage.paint(i === 0 ? this.#link.lead : STILL);
      if (!stage.figure.parentNode) this.#panels.append(stage.figure);
    });
    setText(this.#caption, frame.caption);
  }

  /** @param {string} place */
  #showReadout(place) {
    this.#readout.ariaLive = this.#toolbar.playing ? "off" : "polite";
    setText(this.#readout, [place, this.#shown?.note].filter(Boolean).join(" · "));
  }

  /** The kernel plays on only while it hears this, so a closed, hidden or scrolled-away page costs nothing. */
  #keepPlaying() {
    if (this.#shown && this.#toolbar.playing && this.#onScreen && !document.hidden) {
      this.#link.send({ type: "watching", frame: this.#shown.frame });
    }
  }

  #tick() {
    this.#keepPlaying();
    setText(this.#hint, this.#link.silence > 1500 ? WAITING : this.#gestures.hint);
    if (this.#link.silence > 15_000 && this.#onScreen) this.#link.flush();
  }

  /** The line is shown as well, since a page that is not on HTTPS has no clipboard. */
  #copy() {
    const line = this.#shown?.java ?? "";
    setText(this.#code, line);
    navigator.clipboard?.writeText(line).catch(() => getSelection()?.selectAllChildren(this.#code));
  }
}

/**
 * anywidget gives a model two seconds to load. If a slow machine takes longer, it drops the kernel's messages for ever. So they
 * are taken straight from the comm, where the front end allows it.
 * @param {Model} model
 */
async function bypassTimeLimit(model) {
  const real = await model.widget_manager?.get_model?.(model.get("id"));
  real?.comm?.on_msg(({ content: { data }, buffers }) => {
    if (data.method === "custom") real.trigger("msg:custom", data.content, buffers ?? []);
  });
}

export default {
  /** @param {{ model: Model, el: HTMLElement }} context */
  async render({ model, el }) {
    await bypassTimeLimit(model).catch(reportError);
    const picture = new LivePicture(model);
    el.append(picture.root);
    // The widget's model is not told when its kernel ends. Without the picture, the still shows again.
    const status = model.widget_manager?.kernel?.statusChanged;
    const watch = (/** @type {unknown} */ _, /** @type {string} */ now) => {
      if (["restarting", "autorestarting", "dead"].includes(now)) close();
    };
    const close = () => {
      status?.disconnect(watch);
      picture.dispose();
    };
    status?.connect(watch);
    return close;
  },
};
