import type { Cell } from "../notebook/jupyter.js";

/** A piece of a slide that is never split. */
export interface Block {
  node: HTMLElement;
  /** Blocks that follow each other with the same wrapper, such as lines of code, go into one copy of it. */
  wrapper?: HTMLElement;
}

/** What one press of a key shows. */
export interface Step {
  /** HTML that JupyterLab has made safe, so that a heading keeps its formulas. */
  title: string;
  blocks: Block[];
  picture: HTMLElement | null;
  cell: Cell;
  /** Whether its picture is a guess whose truth is not yet to be seen. */
  asks?: boolean;
}
