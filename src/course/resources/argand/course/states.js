/** @import { Attempt, Exercise, SavedCell, SavedNotebook, State, Summary } from "./course.js" */
import { joined, verdictsIn } from "../notebook/reading.js";

// This follows Attempt.java rule for rule, since the panel must work with no kernel. CoursePanelIT holds the two together.

const COMMENT_OR_TEXT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|'\\?.'/g;
const CHECK = /\b(?:(Lesson\d\d)\s*\.\s*(check\w+)|(\w+)\s*\.\s*check)\s*\(/g;
const PROBLEM = /\b(\w+)\s*=\s*(?:argand\.exercise\.)?Problem\b/g;

/** @type {State[]} */
const RISING = ["not started", "tried", "done"];

/** @param {string} code */
const bare = (code) => code.replace(/\/\/.*|[ \t\n\v\f\r]+/g, "");

/** Java's hashCode of code without its comments and spacing, as a verdict's data-judged has it. @param {string} code */
const hashOf = (code) => (bare(code).split("").reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0) >>> 0).toString(16);

/** @param {SavedCell} cell @param {string} code @returns {State} */
function stateIfChanged(cell, code) {
  const { outputs = [] } = cell;
  const mark = `data-judged="${hashOf(joined(cell.source))}"`;
  const isEdited = outputs.map(({ data }) => joined(data?.["text/html"]).slice(0, 200)).some((html) => html.includes('data-judged="') && !html.includes(mark));
  const verdicts = verdictsIn(outputs);
  if (!isEdited && verdicts.some((text) => !text.startsWith("Not started."))) return verdicts.every((text) => text.startsWith("Right!")) ? "done" : "tried";
  const rest = bare(code).replaceAll("{returnExercise.todo();}", "");
  return rest !== bare(code) && !rest.includes("{") && !outputs.some(({ traceback }) => joined(traceback).trim()) ? "not started" : "tried";
}

/** All that the panel needs of a notebook, which is small enough to remember. @param {SavedNotebook} notebook @returns {Summary} */
export function summaryOf({ cells, metadata }) {
  /** @type {Attempt[]} */
  const attempts = [];
  const problems = new Set();
  const stopped = metadata?.argand?.stopped;
  let [heading, headingAtStop] = ["", ""];
  for (const cell of cells) {
    const source = joined(cell.source);
    const code = cell.cell_type === "code" ? source.replace(COMMENT_OR_TEXT, " ") : "";
    if (cell.cell_type !== "code") heading = [...source.matchAll(/^##+ +(.+)$/gm)].at(-1)?.[1] ?? heading;
    if (cell.id === stopped?.cell) headingAtStop = heading;
    if (code.includes(".requireRight(")) continue;
    for (const [, name] of code.matchAll(PROBLEM)) problems.add(name);
    const isTagged = cell.metadata?.tags?.includes("exercise");
    const hasVerdict = verdictsIn(cell.outputs ?? []).length > 0;
    const checks = [...code.matchAll(CHECK)].flatMap(([, lesson, method, own]) =>
      lesson ? [`${lesson}.${method}`] : isTagged || hasVerdict || problems.has(own) ? [`${own}.check`] : []);
    for (const check of checks.length === 0 && isTagged ? [""] : checks) {
      attempts.push({ check, id: cell.id ?? "", hash: hashOf(source), state: stateIfChanged(cell, code), hasVerdict });
    }
  }
  return { attempts, stopped: stopped && { ...stopped, heading: headingAtStop } };
}

/**
 * Of a learner's attempts at an exercise, in any notebook, the one that got furthest.
 * @param {Exercise} exercise
 * @param {string} lesson its file
 * @param {Map<string, Summary>} saved by file
 * @returns {{ state: State, file: string, id: string }}
 */
export function bestAttempt(exercise, lesson, saved) {
  let best = { state: /** @type {State} */ ("not started"), file: lesson, id: exercise.id, rank: -1 };
  for (const [file, { attempts }] of saved) {
    for (const { check, id, hash, state: ifChanged, hasVerdict } of attempts) {
      const state = ifChanged !== "done" && exercise.starts.includes(hash) ? "not started" : ifChanged;
      const rank = 4 * RISING.indexOf(state) + 2 * Number(hasVerdict) + Number(file === lesson);
      if ((check ? exercise.checks.includes(check) : id === exercise.id) && rank > best.rank) best = { state, file, id, rank };
    }
  }
  return best;
}
