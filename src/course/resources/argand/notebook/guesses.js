/** @import { Panel } from "./jupyter.js" */
import { forEveryCell, stampOf } from "./cells.js";
import { STAMP, textOf } from "./reading.js";

/** A guess is saved with its cell, as an answer is with its question, and is placed again whenever the cell runs. @param {Panel} panel */
export function keepGuesses(panel) {
  forEveryCell(panel, (cell) => {
    cell.node.addEventListener("argand-sent", (event) => {
      const stamp = stampOf(cell);
      if (!stamp || !textOf(cell).includes("Live.guess(") || !(event instanceof CustomEvent)) return;
      const { type } = event.detail;
      const [click] = stamp.guess ?? [];
      const guess = type === "click" ? [event.detail] : type === "press" && click ? [click, event.detail] : ["back", "reset"].includes(type) ? [] : null;
      if (guess) cell.model.setMetadata(STAMP, { ...stamp, guess });
    });
    cell.node.addEventListener("argand-ready", ({ target }) => {
      for (const detail of stampOf(cell)?.guess ?? []) target?.dispatchEvent(new CustomEvent("argand-replay", { detail }));
    });
  });
}
