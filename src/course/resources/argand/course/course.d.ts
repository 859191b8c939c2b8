/** What the course panel reads, and the little more of JupyterLab that it uses. */
import type { NotebookPackage, NotebookStamp, Notifications, Output, Signal } from "../notebook/jupyter.js";

export type State = "not started" | "tried" | "done";

/** CourseOutline.java writes these. An exercise has two checks, and two starts, if its lesson has had another number. */
export interface Exercise {
  title: string;
  id: string;
  checks: string[];
  starts: string[];
}

export interface Lesson {
  file: string;
  title: string;
  further: boolean;
  exercises: Exercise[];
}

export interface Outline {
  folder: string;
  lessons: Lesson[];
}

export interface SavedCell {
  id?: string;
  cell_type: string;
  source: string | string[];
  metadata?: { tags?: string[] };
  outputs?: Output[];
}

export interface SavedNotebook {
  cells: SavedCell[];
  metadata?: { argand?: NotebookStamp };
}

export interface Attempt {
  check: string;
  id: string;
  hash: string;
  /** Supposing that its code is not the starting code. */
  state: State;
  hasVerdict: boolean;
}

export interface Summary {
  attempts: Attempt[];
  stopped?: { cell: string; at: string; heading: string };
}

export interface Actions {
  goTo(file: string, cellId?: string): unknown;
  continueIn(file: string): unknown;
  openFile(path: string): unknown;
  showWork(): unknown;
}

export interface Notice {
  show(text: string, label?: string, action?: () => void): void;
  hide(): void;
}

export interface Item {
  name: string;
  path: string;
  type: string;
  size: number;
  last_modified: string;
  hash?: string;
  content: Item[] & string;
}

export interface Contents {
  fileChanged: Signal<unknown>;
  get(path: string, options: { content: boolean; hash?: boolean; type?: "file"; format?: "text" }): Promise<Item>;
  save(path: string, item: { type: "directory" | "file"; format?: "text"; content?: string }): Promise<unknown>;
  getDownloadUrl(path: string): Promise<string>;
}

export interface Widget {
  title: object;
  show(): void;
  hide(): void;
}

export interface Packages {
  NotebookActions: NotebookPackage["NotebookActions"];
  Notification: Notifications;
  PageConfig: { getOption(name: string): string };
  LabIcon: new (options: { name: string; svgstr: string }) => unknown;
  Widget: new (options: { node: HTMLElement }) => Widget;
}
