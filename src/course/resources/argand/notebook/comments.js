/** @import { Contents } from "../course/course.js" */
/** @import { Panel } from "./jupyter.js" */
import { element } from "../live/dom.js";
import { textOf } from "./reading.js";

/**
 * A teacher's comments in a folder, the oldest first. docs/files.md has the format.
 * @param {Contents} contents
 * @param {string} folder
 */
export async function commentsIn(contents, folder) {
  const files = (await contents.get(folder, { content: true })).content.filter(({ name }) => /^comments-.*\.txt$/.test(name));
  const comments = [];
  for (const { path } of files.sort((a, b) => a.name.localeCompare(b.name))) {
    const file = await contents.get(path, { content: true, type: "file", format: "text" }).catch(() => undefined);
    const [, ...parts] = file?.content.split(/^== .*\(([\w.]+)\) ==\s*$/m) ?? [];
    for (let i = 0; i < parts.length; i += 2) comments.push({ check: parts[i] ?? "", words: parts[i + 1]?.trim() ?? "" });
  }
  return comments;
}

/** Shows each beneath its exercise's code. It is on the page alone, and never in the notebook. @param {Contents} contents @param {Panel} panel */
export async function showComments(contents, panel) {
  await panel.context.ready;
  const comments = await commentsIn(contents, panel.context.path.replace(/\/?[^/]*$/, "")).catch(() => []);
  for (const cell of panel.isDisposed ? [] : panel.content.widgets.filter(({ model }) => model.type === "code")) {
    const own = comments.filter(({ check }) => textOf(cell).split(/[^\w.]+/).includes(check));
    void cell.ready.then(() => {
      cell.node.querySelectorAll(".argand-comment").forEach((old) => old.remove());
      const notes = own.map(({ words }) => element("div", "argand-comment mathjax_ignore", element("b", "", "From your teacher: "), words));
      cell.node.querySelector(".jp-Cell-inputWrapper")?.after(...notes);
    });
  }
}
