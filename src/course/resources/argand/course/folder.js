/** @import { Contents, Item, Summary } from "./course.js" */
import { summaryOf } from "./states.js";

/** The learner's folder on the server, as it was last saved. */
export class LessonFolder {
  #contents;
  #root;

  /** @param {Contents} contents @param {string} root */
  constructor(contents, root) {
    this.#contents = contents;
    this.#root = root;
  }

  /** @param {string} name */
  pathOf(name) {
    return this.#root ? `${this.#root}/${name}` : name;
  }

  /** The notebooks that can be read, by name, and the files in my-work with the newest first. */
  async read() {
    const items = await this.#list(this.#root);
    /** @type {Map<string, Summary>} */
    const notebooks = new Map();
    for (const item of items.filter(({ name }) => name.endsWith(".ipynb"))) {
      await this.#summary(item).then((summary) => notebooks.set(item.name, summary), () => {});
    }
    const work = items.some(({ name }) => name === "my-work") ? await this.#list(this.pathOf("my-work")) : [];
    return { notebooks, work: work.filter(({ type }) => type !== "directory").sort((a, b) => b.last_modified.localeCompare(a.last_modified)) };
  }

  /** @param {string} path */
  urlOf(path) {
    return this.#contents.getDownloadUrl(path);
  }

  /** @param {string} path @returns {Promise<Item[]>} */
  async #list(path) {
    return (await this.#contents.get(path, { content: true })).content;
  }

  /** A worked course is some 20 MB of pictures, so a notebook is fetched only when it has changed. @param {Item} item @returns {Promise<Summary>} */
  async #summary({ path, last_modified, size }) {
    const [key, version] = [`argand-summary-1-${path}`, `${last_modified} ${size}`];
    const known = JSON.parse(localStorage.getItem(key) ?? "{}");
    if (known.version === version) return known.summary;
    const { content } = await this.#contents.get(path, { content: true, type: "file", format: "text" });
    const summary = summaryOf(JSON.parse(content.trimStart()));
    localStorage.setItem(key, JSON.stringify({ version, summary }));
    return summary;
  }
}
