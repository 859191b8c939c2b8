/** The little of JupyterLab that downloading and restoring work uses. */

export interface Item {
  path: string;
  type: string;
  content: Item[] & string;
}

export interface Contents {
  get(path: string, options: { content: boolean }): Promise<Item>;
  save(path: string, item: { type: "directory" | "file"; format?: "base64"; content?: string; chunk?: number }): Promise<unknown>;
  getDownloadUrl(path: string): Promise<string>;
  rename(path: string, newPath: string): Promise<unknown>;
}

export interface Zip {
  files: Record<string, { name: string; async(type: "uint8array"): Promise<Uint8Array> }>;
  file(name: string, bytes: Uint8Array, options: { createFolders: boolean }): void;
  generateAsync(options: { type: "blob" }): Promise<Blob>;
  loadAsync(file: Blob, options: { checkCRC32: boolean }): Promise<Zip>;
}

export interface WithJSZip {
  JSZip: new () => Zip;
}

export interface App {
  serviceManager: { contents: Contents };
  restored: Promise<unknown>;
  shell: { mode?: string; add(widget: unknown, area: "header"): void; widgets(area: "main"): Iterable<{ dispose(): void }> };
  commands: { execute(id: string, args?: object): Promise<unknown> };
}

export interface Document {
  path: string;
  model: { dirty: boolean };
  save(): Promise<void>;
}

export interface Documents {
  contextForWidget(widget: unknown): Document | undefined;
}

export interface Load {
  (name: "@jupyterlab/coreutils"): Promise<{ PageConfig: { getOption(name: string): string } }>;
  (name: "@jupyterlab/docmanager"): Promise<{ IDocumentManager: unknown }>;
  (name: "@lumino/widgets"): Promise<{ Widget: new (options: { node: HTMLElement }) => { id: string } }>;
}
