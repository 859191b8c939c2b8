/** The little of JupyterLab that the slides and the hand-in page use. */

import type { Answers } from "../notebook/jupyter.js";

export type { Load, Palette } from "../notebook/jupyter.js";

export interface Signal<T> {
  connect(slot: (sender: unknown, value: T) => void): void;
  disconnect(slot: (sender: unknown, value: T) => void): void;
}

export interface Output {
  output_type: string;
  data?: Record<string, string | string[]>;
  text?: string | string[];
  traceback?: string[];
}

export interface Cell {
  node: HTMLElement;
  model: {
    type: string;
    executionCount?: number | null;
    executionState?: "running" | "idle";
    attachments?: { get(name: string): { data: Record<string, string> } | undefined };
    sharedModel: { getSource(): string };
    getMetadata(key: "tags"): string[] | undefined;
    getMetadata(key: "slideshow"): { slide_type?: string } | undefined;
    getMetadata(key: "jupyter"): { source_hidden?: boolean } | undefined;
    getMetadata(key: "argand"): { start: string } | undefined;
    getMetadata(key: "argand_stale"): "edited" | "outdated" | undefined;
    getMetadata(key: "argand_answers"): Answers | undefined;
    outputs?: { toJSON(): Output[]; changed: Signal<unknown> };
  };
}

export interface RenderMime {
  createModel(options: { data: Record<string, string>; trusted: boolean }): unknown;
  createRenderer(type: string): { node: HTMLElement; renderModel(model: unknown): Promise<void> };
  latexTypesetter: { typeset(node: HTMLElement): unknown } | null;
}

export interface Kernel {
  name: string;
  requestExecute(request: { code: string; store_history: boolean; stop_on_error: boolean }): {
    done: Promise<unknown>;
    onIOPub(message: { content: Output }): void;
  };
}

export interface Panel {
  context: { path: string; model: { toJSON(): { metadata: object; cells: { outputs?: Output[] }[] } } };
  content: { node: HTMLElement; widgets: Cell[]; activeCellIndex: number; rendermime: RenderMime; activate(): void; scrollToItem(index: number): unknown };
  sessionContext: {
    ready: Promise<void>;
    hasNoKernel: boolean;
    statusChanged: Signal<string>;
    session?: { kernel?: Kernel };
  };
}

export interface App {
  shell: { currentWidget: Partial<Panel> | null };
  commands: {
    addCommand(id: string, command: { label: string; caption: string; execute(): unknown }): void;
    execute(id: string): Promise<unknown>;
  };
}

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
