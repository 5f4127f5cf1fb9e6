/** Everything that one pass over a file learns about a column. Every reading is tried, and none is chosen yet. */
import { readDate } from "./dates.ts";
import { JsonShape } from "./nested.ts";
import { NOT_FINITE, PLAIN_NUMBER, readNumber } from "./numbers.ts";
import type { Cell } from "./rows.ts";
import { DateTally, NumberTally, type Sample, Tally } from "./tallies.ts";

/** These mean "no value" among numbers, dates or truth values. In a column of text they are text. */
export const GAP_WORD = /^\s*(?:n\/?a|#n\/a|null|none|)\s*$/i;
/** After this many words, and nothing else, a column is not looked at any more. */
const SURELY_TEXT = 1000;

export function readBool(text: string): string | undefined {
  return /^\s*(true|false)\s*$/i.exec(text)?.[1].toLowerCase();
}

export class Profile {
  /** Cells that are strings, other than words for a gap. */
  texts = 0;
  /** Those of them that no reading fits. */
  words = 0;
  gapWords = 0;
  firstGapWord?: Sample;
  firstText?: Sample;
  hasNotFinite = false;
  readonly numbers = { point: new NumberTally(), comma: new NumberTally() };
  readonly dates = { dmy: new DateTally(), mdy: new DateTally() };
  readonly bools = new Tally();
  /** The first value that means one thing under each decimal mark, or under each order of day and month. */
  twoFaced?: Sample;
  hasComma = false;
  /** The JSON values that are not strings. */
  readonly shape = new JsonShape();
  firstNotText?: number;

  add(cell: NonNullable<Cell>, line: number): void {
    if (typeof cell !== "string") {
      this.firstNotText ??= line;
      this.shape.add(cell);
    } else if (this.isSurelyText) {
      this.texts++;
      this.words++;
    } else if (PLAIN_NUMBER.test(cell)) {
      this.#addText(cell, line, cell, cell.includes(".") ? this.#underComma(cell) : cell);
    } else if (GAP_WORD.test(cell)) {
      this.gapWords++;
      this.firstGapWord ??= { line, text: cell };
    } else if (NOT_FINITE.test(cell)) {
      this.hasNotFinite = true;
      this.#addText(cell, line, "0", "0");
    } else {
      this.#addUncommon(cell, line);
    }
  }

  get isSurelyText(): boolean {
    return this.words >= SURELY_TEXT && this.words === this.texts;
  }

  /** Once a point is known to be no thousands mark, there is no need to try. */
  #underComma(text: string): string | undefined {
    const { point, comma } = this.numbers;
    return comma.misfit && !point.misfit && !this.hasComma ? undefined : readNumber(text, "comma");
  }

  #addUncommon(text: string, line: number): void {
    const date = readDate(text);
    const [point, comma] = date ? [] : [readNumber(text, "point"), readNumber(text, "comma")];
    const bool = date ? undefined : readBool(text);
    if (date?.dmy && date.mdy && date.dmy !== date.mdy) this.twoFaced ??= { line, text };
    this.hasComma ||= Boolean(point ?? comma) && text.includes(",");
    if (!(date ?? point ?? comma ?? bool)) this.words++;
    this.#addText(text, line, point, comma, date?.dmy, date?.mdy, bool);
  }

  #addText(
    text: string,
    line: number,
    point?: string,
    comma?: string,
    dmy?: string,
    mdy?: string,
    bool?: string,
  ): void {
    this.texts++;
    this.firstText ??= { line, text };
    if (point && comma && point !== comma) this.twoFaced ??= { line, text };
    this.numbers.point.add(text, point, line);
    this.numbers.comma.add(text, comma, line);
    this.dates.dmy.add(text, dmy, line);
    this.dates.mdy.add(text, mdy, line);
    this.bools.add(text, bool, line);
  }
}
