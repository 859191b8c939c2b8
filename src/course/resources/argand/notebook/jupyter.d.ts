/** The little of JupyterLab that the notebook, slides and hand-in extensions use. */
import type { Contents, Packages, Widget } from "../course/course.js";

export interface Signal<T> {
  connect(slot: (sender: unknown, value: T) => void): void;
}

export interface Answers {
  first?: { answer: string; right: boolean };
  last?: { answer: string; right: boolean };
}

export interface CellStamp {
  id: string;
  start: string;
  before?: string;
  /** The events that place a guess, and reveal it. */
  guess?: object[];
}

export interface NotebookStamp {
  lesson: string;
  template?: string;
  unlocked?: boolean;
  stopped?: { cell: string; at: string };
}

export type Notifications = Record<"info" | "success" | "warning", (message: string, options: { autoClose: number | false }) => string> & {
  dismiss(id: string): void;
};

export interface Dialogs {
  new (options: { title: string; body: Widget; buttons: unknown[]; focusNodeSelector: string }): { launch(): Promise<{ button: { accept: boolean; label: string } }> };
  okButton(options: { label: string }): unknown;
  cancelButton(options: { label: string }): unknown;
}

export interface Palette {
  addItem(item: { command: string; category: string }): void;
}

export interface Output {
  output_type: string;
  data?: Record<string, string | string[]>;
  text?: string | string[];
  traceback?: string[];
}

export interface RenderMime {
  createModel(options: { data: Record<string, string>; trusted: boolean }): unknown;
  createRenderer(type: string): { node: HTMLElement; renderModel(model: unknown): Promise<void> };
  latexTypesetter: { typeset(node: HTMLElement): unknown } | null;
}

export interface Cell {
  node: HTMLElement;
  /** Only a Markdown cell has this. */
  rendered?: boolean;
  inputHidden: boolean;
  isDisposed: boolean;
  ready: Promise<void>;
  model: {
    id: string;
    type: string;
    isDirty?: boolean;
    stateChanged: Signal<{ name: string }>;
    executionCount?: number | null;
    executionState?: "running" | "idle";
    sharedModel: { getSource(): string; setSource(text: string): void; changed: Signal<unknown> };
    /** Only a code cell has these. */
    outputs?: { toJSON(): Output[]; fromJSON(outputs: unknown[]): void };
    clearExecution?(): void;
    getMetadata(key: "argand"): CellStamp | undefined;
    setMetadata(key: "argand", value: CellStamp): void;
    attachments?: { get(name: string): { data: Record<string, string> } | undefined };
    getMetadata(key: "slideshow"): { slide_type?: string } | undefined;
    getMetadata(key: "jupyter"): { source_hidden?: boolean } | undefined;
    getMetadata(key: "tags"): string[] | undefined;
    getMetadata(key: "argand_answers"): Answers | undefined;
    setMetadata(key: "argand_answers", value: Answers): void;
    getMetadata(key: "argand_stale"): "edited" | "outdated" | undefined;
    setMetadata(key: "argand_stale", value: "edited" | "outdated"): void;
    deleteMetadata(key: "argand_answers" | "argand_stale"): void;
  };
}

export interface SessionContext {
  isReady: boolean;
  isDisposed: boolean;
  hasNoKernel: boolean;
  kernelPreference: { name?: string };
  ready: Promise<void>;
  kernelChanged: Signal<unknown>;
  statusChanged: Signal<string>;
  initialize(): Promise<boolean>;
  session: { kernel: Kernel | null } | null;
}

export interface Kernel {
  id: string;
  name: string;
  status: string;
  connectionStatus: string;
  requestExecute(content: object, disposeOnDone?: boolean, metadata?: object): { done: Promise<unknown>; onIOPub(message: { content: Output }): void };
}

export interface Notebook {
  node: HTMLElement;
  outerNode: HTMLElement;
  viewportNode: HTMLElement;
  isDisposed: boolean;
  widgets: Cell[];
  activeCell: Cell | null;
  activeCellIndex: number;
  mode: "command" | "edit";
  model: Run["notebook"] | null;
  modelContentChanged: Signal<void>;
  activeCellChanged: { emit(cell: Cell | null): void };
  isSelectedOrActive(cell: Cell): boolean;
  deselectAll(): void;
  rendermime: RenderMime;
  activate(): void;
  scrollToItem(index: number): unknown;
}

export interface Panel {
  content: Notebook;
  node: HTMLElement;
  isDisposed: boolean;
  disposed: Signal<void>;
  contentHeader: { addWidget(widget: Widget): void };
  sessionContext: SessionContext;
  context: {
    ready: Promise<void>;
    path: string;
    model: { toJSON(): { metadata: object; cells: { outputs?: Output[] }[] } };
    pathChanged: Signal<string>;
    saveState: Signal<"started" | "completed" | "failed">;
    contentsModel: { hash?: string; last_modified: string } | null;
    save(): Promise<void>;
    revert(): Promise<void>;
  };
  revealed: Promise<void>;
  close(): void;
}

export interface Tracker {
  currentWidget: Panel | null;
  widgetAdded: Signal<Panel>;
  currentChanged: Signal<Panel | null>;
  forEach(action: (panel: Panel) => void): void;
  find(test: (panel: Panel) => boolean): Panel | undefined;
}

export interface Command {
  id: string;
  args: Record<string, unknown>;
  result: Promise<unknown>;
}

export interface App {
  commands: {
    commandExecuted: Signal<Command>;
    execute(id: string, args?: object): Promise<unknown>;
    addCommand(id: string, command: { label: string | (() => string); caption?: string; isEnabled?(): boolean; isToggled?(): boolean; execute(): unknown }): void;
  };
  restored: Promise<unknown>;
  serviceManager: { contents: Contents; sessions: { stopIfNeeded(path: string): Promise<void> } };
  /** Notebook 7's has no side bars. */
  shell: {
    add(widget: Widget, area: "left", options: { rank: number }): void;
    /** It may be of another kind. */
    currentWidget: Panel | null;
    activateById(id: string): void;
    isSideTabBarVisible?(side: "right"): boolean;
    toggleSideTabBarVisibility?(side: "right"): void;
  };
  contextMenu: { addItem(item: { command: string; selector: string; rank: number }): void };
}

export interface Run {
  cell: Cell;
  notebook: {
    cells: Iterable<Cell["model"]>;
    deletedCells: string[];
    dirty: boolean;
    getMetadata(key: "argand"): NotebookStamp | undefined;
    setMetadata(key: "argand", value: NotebookStamp): void;
    getMetadata(key: "kernelspec"): { name?: string } | undefined;
  };
  sessionContext?: SessionContext;
}

/** The package @jupyterlab/notebook. */
export interface NotebookPackage {
  INotebookTracker: unknown;
  INotebookCellExecutor: unknown;
  NotebookActions: {
    undo(notebook: Notebook): void;
    redo(notebook: Notebook): void;
    runCells(notebook: Notebook, cells: Cell[], context: SessionContext): Promise<boolean>;
    executionScheduled: Signal<{ notebook: Notebook; cell: Cell }>;
    /** A cell that was dropped from the queue has an error with no name. */
    executed: Signal<{ notebook: Notebook; cell: Cell; error?: { errorName?: string } | null }>;
  };
  runCell(run: Run): Promise<boolean>;
}

export interface Load {
  (name: "@jupyterlab/notebook"): Promise<NotebookPackage>;
  (name: "@jupyterlab/coreutils"): Promise<Pick<Packages, "PageConfig">>;
  (name: "@jupyterlab/ui-components"): Promise<Pick<Packages, "LabIcon">>;
  (name: "@lumino/widgets"): Promise<Pick<Packages, "Widget">>;
  (name: "@jupyterlab/apputils"): Promise<{
    Dialog: Dialogs;
    ICommandPalette: unknown;
    Notification: Notifications;
  }>;
}
