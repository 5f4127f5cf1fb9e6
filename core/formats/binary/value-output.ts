import {
  type ArrayColumn,
  type NullableColumn,
  type PlainColumn,
  StringColumn,
  type TupleColumn,
  takeFrom,
} from "../../columns/column.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { fixedBytes, fixedStrings, widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import type { DataType } from "../../columns/types.ts";
import { encodeMixed, encodeObjects } from "../dynamic/binary.ts";
import { joinTexts, replaceRows } from "../text/compose.ts";
import { lengthsOf } from "./wire.ts";

export function encodeValues(type: DataType, column: PlainColumn): StringColumn {
  const [layout, rows] = [layoutOf(type), column.length];
  if (type.kind === "Nothing") return joinTexts([], rows);
  if (type.kind === "JSON") return encodeObjects(type, column);
  if (isMixed(type)) return encodeMixed(type, column);
  if (widthOf(type) > 0) return fixedStrings(fixedBytes(column), widthOf(type));
  switch (layout.kind) {
    case "nullable": {
      const { inner, nulls } = column as NullableColumn;
      return replaceRows(joinTexts(["\0", encodeValues(layout.inner, inner)], rows), nulls, "\x01");
    }
    case "array": {
      const { elements, offsets } = column as ArrayColumn;
      const items = encodeValues(layout.element, elements);
      return joinTexts(
        [lengthsOf(offsets), new StringColumn(items.bytes, takeFrom(items.offsets, offsets))],
        rows,
      );
    }
    case "tuple":
      return joinTexts(
        (column as TupleColumn).fields.map((field, i) => encodeValues(layout.fields[i], field)),
        rows,
      );
    default:
      return joinTexts([lengthsOf((column as StringColumn).offsets), column], rows);
  }
}
