/** Values as text: *plain* as toString gives them, and *quoted* as they stand inside arrays and in Values. */
import type { ArrayColumn, Column, PlainColumn, StringColumn, TupleColumn } from "../../columns/column.ts";
import { columnOf } from "../../columns/convert.ts";
import { type DataType, isComposite, isNumber, isString } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { inQuotes, joinItems, joinTexts, listed, printIn, type Style } from "./compose.ts";
import { escapeWithBackslashes } from "./escape.ts";
import { type PrintSettings, printScalars } from "./print-scalar.ts";

/** ᴺᵁᴸᴸ, as a byte string. */
export const PRETTY_NULL = "\xe1\xb4\xba\xe1\xb5\x81\xe1\xb4\xb8\xe1\xb4\xb8";

/** Whether the text of a type without parts stands without quotes in every format. */
export function isBare(type: DataType): boolean {
  return isNumber(type) || type.kind === "Interval" || type.kind === "Nothing";
}

/** Whether the text of a type without parts may hold any byte. */
export function needsEscaping(type: DataType): boolean {
  return isString(type) || type.kind === "Enum" || type.kind === "AggregateFunction" || type.kind === "JSON";
}

/** `namedTuples` is another style for them, at whatever depth they are. */
export function quotedStyle(settings: PrintSettings = {}, namedTuples?: Style): Style {
  const print = (type: DataType, column: PlainColumn): StringColumn => {
    if (type.kind === "Array") {
      const { elements, offsets } = column as ArrayColumn;
      return joinItems(printIn(style, type.element, elements), offsets, ["[", ",", "]"]);
    }
    if (type.kind === "Tuple") {
      if (type.names && namedTuples) return namedTuples.print(type, column);
      const fields = (column as TupleColumn).fields.map((field, i) =>
        printIn(style, type.elements[i], field),
      );
      return joinTexts(listed(fields, ["(", ",", ")"]), column.length);
    }
    if (type.kind === "Map") {
      const { elements, offsets } = column as ArrayColumn;
      const [keys, values] = (elements as TupleColumn).fields;
      const pair = [printIn(style, type.key, keys), ":", printIn(style, type.value, values)];
      return joinItems(joinTexts(pair, elements.length), offsets, ["{", ",", "}"]);
    }
    const text = printScalars(type, column, type.kind === "Bool" ? {} : settings);
    return isBare(type) ? text : inQuotes(needsEscaping(type) ? escapeWithBackslashes(text) : text, "'");
  };
  const style = { nullText: "NULL", print };
  return style;
}

export function plainStyle(settings: PrintSettings = {}, nullText = "NULL", namedTuples?: Style): Style {
  const quoted = quotedStyle(settings, namedTuples);
  return {
    nullText,
    print: (type, column) =>
      isComposite(type) ? quoted.print(type, column) : printScalars(type, column, settings),
  };
}

/** The plain text of each row. NULL gives `NULL`, and a FixedString keeps its padding. */
export function printColumn(type: DataType, column: Column, settings?: PrintSettings): StringColumn {
  return printIn(plainStyle(settings), type, column);
}

/** Gives a byte string. */
export function printValue(type: DataType, value: Value, style: "plain" | "quoted"): string {
  return printIn(style === "plain" ? plainStyle() : quotedStyle(), type, columnOf(type, [value])).get(0);
}
