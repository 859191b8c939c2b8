import { download } from "../live/dom.js";

// A learner's page, as the teacher sees it. Comments.java reads the file that it saves.

const [save, news] = [document.querySelector("button"), document.querySelector("[role=status]")];
const written = () =>
  [...document.querySelectorAll("textarea")].filter((box) => box.value.trim()).map((box) => `${box.dataset.heading}\n${box.value.trim()}\n`).join("\n");
let saved = "";

save?.addEventListener("click", () => {
  saved = written();
  const name = `comments-${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}-${document.title.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")}.txt`;
  if (saved) download(new Blob([`${save.dataset.firstLine}\n\n${saved}`], { type: "text/plain" }), name);
  news?.replaceChildren(saved ? `Saved among your downloads. ${save.dataset.next}` : "Write a comment in a box first.");
});
addEventListener("beforeunload", (event) => written() === saved || event.preventDefault());
