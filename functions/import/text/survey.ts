/** The first pass over a text file. */
import { encodeText } from "../../../core/columns/bytes.ts";
import { PIECE_BYTES } from "../source.ts";
import { Profile } from "./profile.ts";
import type { Row } from "./rows.ts";

export class Survey {
  readonly profiles: Profile[] = [];
  readonly pieceRows: number[] = [];
  /** Sizes are those of the text in UTF-8. */
  readonly pieceBytes: number[] = [];
  bytesBeforeData = 0;
  rows = 0;
  /** Whether the rows lie side by side, each in a syntax that the engine reads. */
  isPlain = true;
  firstRow?: Row;
  #isAfterFiller = false;

  add(row: Row): void {
    const { cells, text, line, isPlain } = row;
    const size = /[^\0-\x7f]/.test(text) ? encodeText(text).length : text.length;
    if (!cells) {
      if (this.rows === 0) this.bytesBeforeData += size;
      else this.#isAfterFiller = true;
      return;
    }
    this.rows++;
    this.firstRow ??= row;
    this.isPlain &&= isPlain && !this.#isAfterFiller;
    if ((this.pieceBytes.at(-1) ?? PIECE_BYTES) >= PIECE_BYTES) {
      this.pieceBytes.push(0);
      this.pieceRows.push(0);
    }
    this.pieceBytes[this.pieceBytes.length - 1] += size;
    this.pieceRows[this.pieceRows.length - 1]++;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      if (cell !== null && cell !== undefined) this.profile(i).add(cell, line);
    }
  }

  profile(column: number): Profile {
    while (this.profiles.length <= column) this.profiles.push(new Profile());
    return this.profiles[column];
  }

  /** Whether the first row has words wherever all the others have numbers or dates, as a row of units has. */
  startsWithLabels(): boolean {
    const startsWith = (profile: Profile): boolean => profile.firstText?.line === this.firstRow?.line;
    const fitting = ({ numbers, dates }: Profile): number =>
      Math.max(...[numbers.point, numbers.comma, dates.dmy, dates.mdy].map(({ count }) => count));
    const typed = this.profiles.filter((profile) => startsWith(profile) && fitting(profile) > 0);
    const isHeaded = (profile: Profile): boolean =>
      profile.texts > 2 &&
      fitting(profile) === profile.texts - 1 &&
      !/^[-+]?\d/.test(profile.firstText?.text ?? "");
    return typed.length > 0 && typed.every(isHeaded);
  }
}
