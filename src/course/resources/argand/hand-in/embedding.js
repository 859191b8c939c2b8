import { element } from "../live/dom.js";

const LARGEST_FILE_BYTES = 30_000_000;

/** @param {string} address */
async function asDataUrl(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error("could not be fetched");
  const blob = await response.blob();
  if (blob.size > LARGEST_FILE_BYTES) throw new Error("is over 30 MB");
  const reader = new FileReader();
  return new Promise((resolve, reject) => Object.assign(reader, { onload: () => resolve(reader.result), onerror: reject }).readAsDataURL(blob));
}

/**
 * Puts pictures, films and the learner's linked files into the page. An address on their server works for nobody else, and has their tokens.
 * @param {HTMLElement} part
 * @returns {Promise<string[]>} warnings
 */
export async function embedFilesIn(part) {
  const warnings = [];
  for (const node of part.querySelectorAll("[src], [href], [poster]")) {
    for (const key of ["src", "href", "poster"]) {
      const address = node.getAttribute(key) ?? "";
      const url = address.startsWith("#") || !address ? null : URL.parse(address, location.href);
      const isOwn = url && [location.hostname, "localhost", "127.0.0.1"].includes(url.hostname);
      if (!url || url.protocol === "data:" || (key === "href" && !isOwn)) continue;
      const name = decodeURIComponent(url.pathname.split("/").at(-1)?.replace(/%(?![\da-f]{2})/gi, "%25") ?? "");
      if (key === "href" && /_xsrf=|token=/.test(node.textContent)) node.textContent = name;
      node.getAttributeNames().filter((other) => /^data-|^srcset$|^target$/.test(other)).forEach((other) => node.removeAttribute(other));
      node.removeAttribute(key);
      // A link to a lesson, or to a page of JupyterLab, is left as words.
      if (key === "href" && (name.endsWith(".ipynb") || !url.pathname.includes("/files/"))) continue;
      try {
        node.setAttribute(key, await asDataUrl(url.href));
        if (key === "href") node.setAttribute("download", name);
      } catch (error) {
        warnings.push(`The file “${name}” ${error instanceof Error && error.name === "Error" ? error.message : "could not be fetched"}, and is missing from the page.`);
        (node.closest("video, audio") ?? node).after(" ", element("span", "argand-missing", `Missing: ${name}`));
        if (key === "src") (node.closest("video, audio") ?? node).remove();
      }
    }
  }
  return warnings;
}
