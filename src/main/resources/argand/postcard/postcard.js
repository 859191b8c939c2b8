/** @import { Settings } from "./gpu.js" */
import { painter } from "./gpu.js";

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
// Not a noscript element, which JupyterLab's viewer unwraps.
byId("off").remove();
const say = (/** @type {string} */ text) => (byId("note").textContent = text);
const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
/** @type {Settings} */
const card = JSON.parse(canvas.dataset.settings ?? "");
const gl = canvas.getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
const paint = gl && painter(gl, card);
const home = () => ({ ...card, width: card.width * Math.max(1, canvas.clientWidth / canvas.clientHeight / card.aspect) });
let at = home(), flying = false, pending = 0;
/** @type {Map<number, PointerEvent>} */
const fingers = new Map();

function redraw() {
  pending ||= requestAnimationFrame(() => {
    pending = 0;
    if (!paint) return say("This postcard needs a browser with WebGL 2.");
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const seen = paint(at);
    const gap = 2 ** (Math.floor(Math.log2(Math.max(0.5, Math.abs(at.re), Math.abs(at.im)))) - 23);
    const spent = at.width / canvas.clientWidth < gap;
    say(spent ? "The 32-bit numbers have run out, so pixels repeat." : "Drag to pan; scroll or pinch to zoom.");
    flying &&= !spent;
    byId("fly").textContent = flying ? "Stop" : "Auto-zoom";
    if (flying) steer(seen);
  });
}

/**
 * Lesson 8's centre-of-gravity pilot.
 * @param {{ columns: number, rows: number, counts: Uint16Array }} seen
 */
function steer({ columns, rows, counts }) {
  let right = 0, up = 0, density = 0;
  counts.forEach((n, i) => {
    if (i % columns && n !== counts[i - 1] && n !== (counts[i + columns] ?? n)) {
      right += (i % columns) - columns / 2;
      up += Math.floor(i / columns) - rows / 2;
      density += 1 / counts.length;
    }
  });
  const step = (density < 0.5 ? 0.01 : -0.01) * at.width;
  at.re += step * Math.sign(right);
  at.im += (step * Math.sign(up) * rows) / columns;
  at.width *= 0.98;
  if (density < 0.2) at.limit = Math.min(10000, at.limit + 1);
  redraw();
}

/** @type {(right: number, down: number) => void} */
const pan = (right, down) => {
  at.re += (right * at.width) / canvas.clientWidth;
  at.im -= (down * at.width) / canvas.clientWidth;
  redraw();
};

/** @type {(factor: number, x?: number, y?: number) => void} */
const zoom = (factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) => {
  const right = x - canvas.clientWidth / 2, down = y - canvas.clientHeight / 2;
  pan(right, down);
  at.width = Math.min(100, Math.max(1e-8, at.width / factor));
  pan(-right, -down);
  at.limit = Math.min(10000, Math.round(card.limit + 100 * Math.max(0, Math.log2(home().width / at.width))));
};

/** @param {PointerEvent} event */
canvas.onpointerdown = (event) => {
  canvas.setPointerCapture(event.pointerId);
  fingers.set(event.pointerId, event);
};
canvas.onpointerup = canvas.onpointercancel = (/** @type {PointerEvent} */ event) => fingers.delete(event.pointerId);
/** @param {PointerEvent} now */
canvas.onpointermove = (now) => {
  const was = fingers.get(now.pointerId);
  if (!was) return;
  const other = [...fingers.values()].find((finger) => finger !== was);
  fingers.set(now.pointerId, now);
  if (!other) return pan(was.x - now.x, was.y - now.y);
  const spread = (/** @type {PointerEvent} */ p) => 1 + Math.hypot(p.x - other.x, p.y - other.y);
  zoom(spread(now) / spread(was), other.x, other.y);
};
/** @param {WheelEvent} event */
canvas.onwheel = (event) => {
  event.preventDefault();
  zoom(2 ** (-event.deltaY / (event.deltaMode ? 8 : 240)), event.x, event.y);
};
/** @param {KeyboardEvent} event */
canvas.onkeydown = ({ key }) => {
  const along = (/** @type {string} */ less, /** @type {string} */ more) => +(key === more) - +(key === less);
  pan(40 * along("ArrowLeft", "ArrowRight"), 40 * along("ArrowUp", "ArrowDown"));
  if (along("-", "+")) zoom(2 ** along("-", "+"));
};
byId("fly").onclick = () => {
  flying = !flying;
  redraw();
};
byId("home").onclick = () => {
  at = home();
  flying = false;
  redraw();
};
byId("save").onclick = () => {
  if (!paint || !byId("size").reportValidity()) return;
  canvas.width = +byId("size").value || 3000;
  canvas.height = Math.round((canvas.width * canvas.clientHeight) / canvas.clientWidth);
  if (gl.drawingBufferWidth < canvas.width) return say("That is too large for this graphics card.");
  paint(at);
  canvas.toBlob((png) => {
    if (png) Object.assign(document.createElement("a"), { href: URL.createObjectURL(png), download: "postcard.png" }).click();
    redraw();
  });
};
onresize = redraw;
redraw();
