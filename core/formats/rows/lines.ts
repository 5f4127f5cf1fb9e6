/** What TabSeparated and CSV share: rows are lines. */
import { NEWLINE, RETURN } from "../text/ascii.ts";
import { type Cursor, END } from "../text/cursor.ts";
import { skipLine } from "./read.ts";

export function skipLines(cursor: Cursor, count: number): void {
  for (let line = 0; line < count && cursor.peek() !== END; line++) skipLine(cursor);
}

export function hasMoreLines(cursor: Cursor, ignoreEmptyEnd: boolean): boolean {
  let { at } = cursor;
  while (ignoreEmptyEnd && (cursor.byteAt(at) === NEWLINE || cursor.byteAt(at) === RETURN)) at++;
  return cursor.byteAt(at) !== END;
}
