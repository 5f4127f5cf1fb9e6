/** Tries values on the engine's own readers, and refuses too what those would wrap, clamp or round. */
import { encodeText } from "../../../core/columns/bytes.ts";
import { baseType, type DataType, isTemporal } from "../../../core/columns/types.ts";
import { jsonCellReader, stringCellReader } from "../../../core/formats/json/parse.ts";
import type { CellReader } from "../../../core/formats/rows/batch.ts";
import { builderFor } from "../../../core/formats/text/builder.ts";
import { Cursor } from "../../../core/formats/text/cursor.ts";
import { defaultSettings } from "../../../core/settings/index.ts";
import { readDate } from "./dates.ts";
import { printJson } from "./json.ts";
import { PLAIN_NUMBER } from "./numbers.ts";
import { type Cell, Literal } from "./rows.ts";
import { fitsFloat, holdsDay } from "./tallies.ts";

/** A reader keeps what it has read, so it is replaced now and then. */
const CELLS_PER_READER = 4096;

/** The check gives what is wrong with a cell, if anything. */
export function cellCheck(target: DataType, isJson: boolean): (cell: Cell) => string | undefined {
  const type = baseType(target);
  let read: CellReader;
  let cells = 0;
  return (cell) => {
    if (cells++ % CELLS_PER_READER === 0) {
      const builder = builderFor(type, { inFormat: true, exactIntegers: true });
      read = (isJson ? jsonCellReader : stringCellReader)(builder, defaultSettings);
    }
    const bytes = encodeText(printJson(cell));
    try {
      read(new Cursor(bytes, 0, bytes.length, true));
    } catch {
      return `is not a value of type ${type.name}`;
    }
    const text = cell instanceof Literal ? cell.text : cell;
    return typeof text === "string" ? loss(type, text) : undefined;
  };
}

function loss(type: DataType, text: string): string | undefined {
  if (isTemporal(type) && !PLAIN_NUMBER.test(text)) {
    if (readDate(text)?.dmy !== text) return `is not a date in a known spelling`;
    return holdsDay(type, text) ? undefined : `is outside the range of ${type.name}`;
  }
  const isRounded =
    (type.kind === "Float" && PLAIN_NUMBER.test(text) && !fitsFloat(text)) ||
    (type.kind === "Decimal" && (/\.(\d*[1-9])0*$/.exec(text)?.[1].length ?? 0) > type.scale);
  return isRounded ? `would lose digits in ${type.name}` : undefined;
}
