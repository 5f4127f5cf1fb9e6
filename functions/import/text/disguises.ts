/** Columns that are stored as they are written, but were probably meant as something else. */
import type { DataType } from "../../../core/columns/types.ts";
import type { Profile } from "./profile.ts";

const AMOUNT_WITH_UNIT = /^-?[$€£¥] ?-?\d[\d.,]*$|^-?\d[\d.,]*(?: ?[%$€£¥]| \p{L}{1,3})$/u;
const NAME_OF_A_DATE = /date|datum|day|time|(^|_)at$/i;
/** Spreadsheets count days from 1900, so these are the years from 1982 to 2064. */
const SERIAL_DAY = /^[345]\d{4}(?:[.,]\d+)?$/;

/** What to tell the user about the column's first value, if anything. */
export function disguise(name: string, profile: Profile, type: DataType | undefined): string | undefined {
  const { firstText, texts, words, numbers } = profile;
  const text = firstText?.text ?? "";
  if (type) {
    return NAME_OF_A_DATE.test(name) && SERIAL_DAY.test(text)
      ? "may be a spreadsheet's number for a date. It is stored as a number: for dates, export them as text"
      : undefined;
  }
  if (words === texts && AMOUNT_WITH_UNIT.test(text)) return "has a unit, so the column is stored as text";
  return texts > 0 && numbers.point.count === texts && numbers.point.type(false)
    ? "is a number in a string, so the column is stored as text. --type makes it a number"
    : undefined;
}
