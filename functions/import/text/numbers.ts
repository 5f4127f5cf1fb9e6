/** Numbers as people write them. */
import type { DecimalMark } from "../options.ts";

/** A spelling that the engine reads as it is. A leading zero or plus marks a code, not a number. */
export const PLAIN_NUMBER = /^-?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?$/;
export const WHOLE_NUMBER = /^-?\d+$/;
export const NOT_FINITE = /^[-+]?(?:nan|inf|infinity)$/i;

const SPELLINGS = {
  point: /^(\d*|[1-9]\d{0,2}(?:([,'’ ])\d{3})(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?(e.*)?$/i,
  comma: /^(\d*|[1-9]\d{0,2}(?:([.'’ ])\d{3})(?:\2\d{3})*)(?:,(\d+))?(e.*)?$/i,
};
/** A plus, and the two ways in which accountants write a negative amount. */
const SIGNED_AMOUNT = /^(?:\+(.+)|\((.+)\)|(.+)-)$/;

/** The plain spelling, or undefined if the text is not a number under that decimal mark. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  if (mark === "point" && PLAIN_NUMBER.test(text)) return text;
  if (text.length > 100 || !/[\d０-９]/.test(text)) return undefined;
  const ascii = text
    .trim()
    .replace(/[\uff0b-\uff19\u00a0\u2009\u202f]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^[\u2212\u2013]/, "-");
  const [amount, positive, bracketed, trailed] = SIGNED_AMOUNT.exec(ascii) ?? [];
  const size = positive ?? bracketed ?? trailed ?? ascii.replace(/^-/, "");
  const [match, whole, , fraction, exponent = ""] = SPELLINGS[mark].exec(size) ?? [];
  // Without a fraction, +4930123, (1) and 555 123 are more likely to be something else.
  if (!match || (fraction === undefined && (amount || text.trim().includes(" ")))) return undefined;
  const sign = size === ascii || positive ? "" : "-";
  const plain = `${sign}${whole.replace(/\D/g, "")}${fraction ? `.${fraction}` : ""}${exponent}`;
  return PLAIN_NUMBER.test(plain) ? plain : undefined;
}
