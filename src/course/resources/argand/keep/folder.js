/** @import { Contents } from "./jupyter.js" */
/** @import { Entry } from "./archive.js" */

const SET_ASIDE = "before-restoring";
/** mybinder.org refuses a request of over 64 MB. */
const CHUNK_BYTES = 6_000_000;

/** The learner's folder on the server, through Jupyter's contents API. */
export class WorkFolder {
  #contents;
  #root;

  /**
   * @param {Contents} contents
   * @param {string} root
   */
  constructor(contents, root) {
    this.#contents = contents;
    this.#root = root;
  }

  /** @returns {Promise<Entry[]>} */
  async read(folder = this.#root) {
    const entries = [];
    for (const { path, type } of (await this.#contents.get(folder, { content: true })).content) {
      if (type === "directory") {
        if (!path.startsWith(`${this.#root}/${SET_ASIDE}`)) entries.push(...(await this.read(path)));
      } else {
        const response = await fetch(await this.#contents.getDownloadUrl(path), { cache: "no-store" });
        if (!response.ok) throw new Error(`${path} could not be read`);
        entries.push({ name: path.slice(this.#root.length + 1), bytes: new Uint8Array(await response.arrayBuffer()) });
      }
    }
    return entries;
  }

  /**
   * A different file of the same name is set aside, and never replaced. Returns the folder that has those, if there are any.
   * @param {Entry[]} entries
   */
  async restore(entries) {
    const present = new Map((await this.read()).map(({ name, bytes }) => [name, bytes]));
    const aside = `${SET_ASIDE}-${new Date().toISOString().replace(/\D/g, "")}`;
    let hasSetAside = false;
    for (const { name, bytes } of entries) {
      const old = present.get(name);
      if (old?.length === bytes.length && old.every((byte, i) => byte === bytes[i])) continue;
      if (old) await this.#contents.rename(`${this.#root}/${name}`, await this.#placeFor(`${aside}/${name}`));
      hasSetAside ||= Boolean(old);
      await this.#upload(await this.#placeFor(name), bytes);
    }
    return hasSetAside ? aside : "";
  }

  /** @param {string} path @param {Uint8Array} bytes */
  async #upload(path, bytes) {
    const count = Math.max(1, Math.ceil(bytes.length / CHUNK_BYTES));
    for (let part = 1; part <= count; part++) {
      const content = btoa(Array.from(bytes.subarray((part - 1) * CHUNK_BYTES, part * CHUNK_BYTES), (byte) => String.fromCharCode(byte)).join(""));
      // Jupyter counts the parts from 1, and calls the last -1.
      await this.#contents.save(path, { type: "file", format: "base64", content, chunk: count === 1 ? undefined : part < count ? part : -1 });
    }
  }

  /**
   * Makes the folders that a file needs, and returns its path.
   * @param {string} name
   */
  async #placeFor(name) {
    const parts = name.split("/");
    for (let depth = 1; depth < parts.length; depth++) await this.#contents.save([this.#root, ...parts.slice(0, depth)].join("/"), { type: "directory" });
    return `${this.#root}/${name}`;
  }
}
