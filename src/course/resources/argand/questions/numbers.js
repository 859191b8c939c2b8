/** @typedef {{ re: number, im: number }} Value */

const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)`;
const MAGNITUDE = String.raw`(?:10\^[+-]?\d+|${DECIMAL}(?:e[+-]?\d+|\*10\^[+-]?\d+)?)`;
/** A sign, and then such as 3, 1/2, 3i, i3, i, 3i/4, 3/4i or 25%. */
const TERM = new RegExp(String.raw`^(\+-|--|[+-]|)(?:i\*?(${MAGNITUDE})|(${MAGNITUDE})?(\*?i)?)(?:/(${MAGNITUDE})(\*?i)?)?(%?)`);
const LONGEST_NUMBER = 100;

/**
 * One spelling for each sign, and no spaces except between digits.
 * @param {string} typed
 */
function tidied(typed) {
  return typed
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+/g, "^$&")
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^(?:about|[a-hk-z]? ?[=≈~]) ?| ?(?:°|degrees|times|[x×]|(?<=[ij)%])\.)$/g, "")
    .replace(/[⁄÷]/g, "/")
    .replace(/[x×·⋅]/g, "*")
    .replaceAll("j", "i")
    .replace(/(?<!\d) | (?!\d)/g, "")
    .replace(/(?:\^|\*\*)[({]?([+-]?\d+)(?:(?<=[({][+-]?\d+)[)}])?/g, "^$1");
}

/** @param {string} text */
const magnitudeOf = (text) => Number(text.replace(/^10\^/, "1e").replace("*10^", "e"));

/**
 * At most one real and one imaginary term, so that a sum that was set is not worked out for the learner.
 * @param {string} text
 * @returns {Value | undefined}
 */
function sumOf(text) {
  /** @type {Partial<Value>} */
  const parts = {};
  for (let rest = text; rest; ) {
    const [whole = "", sign, afterI, top, unit, bottom, lateUnit, percent] = TERM.exec(rest) ?? [];
    const part = afterI || unit || lateUnit ? "im" : "re";
    if (!(afterI || top || unit === "i") || (lateUnit && (unit || afterI)) || part in parts || (rest !== text && !sign)) return undefined;
    const size = magnitudeOf(afterI ?? top ?? "1") / magnitudeOf(bottom ?? "1") / (percent ? 100 : 1);
    parts[part] = sign === "-" || sign === "+-" ? -size : size;
    rest = rest.slice(whole.length);
  }
  return text ? { re: 0, im: 0, ...parts } : undefined;
}

/**
 * @param {string} text
 * @returns {Value | undefined}
 */
function valueOf(text) {
  const [, sign, whole, top, bottom] = /^(-?)(\d+) (\d+)\/(\d+)$/.exec(text) ?? [];
  if (whole) return { re: (sign ? -1 : 1) * (Number(whole) + Number(top) / Number(bottom)), im: 0 };
  if (/^[+-]?[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d*)?$/.test(text)) return sumOf(text.replace(/[, ]/g, ""));
  const [, inside = text, divisor = "1"] = new RegExp(String.raw`^\(([^()]*)\)(?:/(${MAGNITUDE}))?$`).exec(text) ?? [];
  const [first, second, extra] = inside.replace(/\(([^()]*)\)(?=\*?i|$)/g, (all, term) => (/^-?[\d./]+$/.test(term) ? term : all)).split(/[,;]/).map(sumOf);
  const isPair = /[,;]/.test(inside);
  if (!first || (isPair && (!second || extra || first.im || second.im || (inside === text && !text.includes(";"))))) return undefined;
  return { re: first.re / magnitudeOf(divisor), im: (second?.re ?? first.im) / magnitudeOf(divisor) };
}

/**
 * What a number may mean, as people type it: 1/2, −7 + 11i, 3+4j, (3, 4), 2×10⁻⁵, 25%. A comma between digits gives two readings,
 * the likelier first: 1,414 may be 1414 or 1.414, and (0,28) may be 28i or 0.28.
 * @param {string} typed
 * @param {boolean} isReal whether a real number is expected, so that 0,5 must be a half
 * @returns {Value[]}
 */
export function readingsOf(typed, isReal) {
  if (typed.length > LONGEST_NUMBER) return [];
  const text = tidied(typed);
  const plain = valueOf(text);
  const mayBeDecimal = (isReal || plain) && /^\(?[+-]?\d+,\d+%?\)?$/.test(text) && !/,\s/.test(typed);
  const decimal = mayBeDecimal ? valueOf(text.replace(",", ".")) : undefined;
  const readings = isReal && plain?.im ? [decimal, plain] : [plain, decimal];
  return readings.flatMap((value) => (value && Number.isFinite(value.re) && Number.isFinite(value.im) ? [value] : []));
}

/**
 * One spelling for each value, so that a class's answers can be counted.
 * @param {Value} value
 */
export function numberText({ re, im }) {
  const digits = (/** @type {number} */ part) => String(Number(part.toPrecision(12)));
  const unit = `${Math.abs(im) === 1 ? "" : digits(Math.abs(im))}i`;
  const text = !im ? digits(re) : !re ? (im < 0 ? "-" : "") + unit : `${digits(re)} ${im < 0 ? "-" : "+"} ${unit}`;
  return text.replaceAll("-", "−");
}

/**
 * Whether a typed part is the wanted one, or is that rounded to three or more digits: 0.333 for a third.
 * @param {number} typed
 * @param {number} wanted
 */
export function isSameNumber(typed, wanted) {
  const digits = (typed.toExponential().match(/\d(?=.*e)/g) ?? []).length;
  return Math.abs(typed - wanted) <= 1e-9 * Math.abs(wanted) || (digits >= 3 && !Number.isInteger(typed) && Number(wanted.toPrecision(digits)) === typed);
}
