/** Lays keys out as fixed-width records, such that equal keys have equal bytes. */
import { arrayClassOf } from "../../kernels/element.ts";
import type { Records } from "../../kernels/hash-table.ts";
import {
  type Column,
  mapEntriesOf,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
  WideColumn,
} from "../column.ts";
import { layoutOf } from "../layout.ts";
import { nullMask, withoutNullMask } from "../nulls.ts";
import type { DataType } from "../types.ts";
import type { Numbering } from "./numbering.ts";

export interface Packing {
  readonly width: number;
  pack(column: Column, records: Records, adding: boolean): void;
  unpack(records: Records): PlainColumn;
}

type NewNumbering = (type: DataType) => Numbering;

/** Places fields side by side from `offset` on. Strings and arrays are stored as ids in a Numbering. */
export function packingsOf(types: readonly DataType[], offset: number, numbering: NewNumbering): Packing[] {
  const fields: Packing[] = [];
  for (const type of types) fields.push(packingOf(type, offset + widthOf(fields), numbering));
  return fields;
}

export function widthOf(fields: readonly Packing[]): number {
  return fields.reduce((total, field) => total + field.width, 0);
}

function packingOf(type: DataType, offset: number, numbering: NewNumbering): Packing {
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "number": {
      const array = arrayClassOf(layout.element);
      const width = array.BYTES_PER_ELEMENT;
      return {
        width,
        pack: (column, records) => records.write(offset, width, (plain(column) as NumberColumn).values),
        unpack: (records) =>
          new NumberColumn(new array(records.read(offset, width).buffer as ArrayBuffer, 0, records.rows)),
      };
    }
    case "wide": {
      const { width, signed } = layout;
      return {
        width,
        pack: (column, records) => records.write(offset, width, (plain(column) as WideColumn).bytes),
        unpack: (records) => new WideColumn(records.read(offset, width), width, signed),
      };
    }
    case "nullable":
      return nullablePacking(packingOf(layout.inner, offset + 1, numbering), offset);
    case "tuple":
      return tuplePacking(packingsOf(layout.fields, offset, numbering));
    default:
      return idPacking(numbering(type), offset);
  }
}

/** A flag, then the value, which is zeroed under a NULL. */
function nullablePacking(inner: Packing, offset: number): Packing {
  return {
    width: 1 + inner.width,
    pack: (column, records, adding) => {
      inner.pack(withoutNullMask(column), records, adding);
      const nulls = nullMask(column);
      if (!nulls) return;
      records.write(offset, 1, nulls);
      records.clearWhere(offset + 1, inner.width, nulls);
    },
    unpack: (records) => new NullableColumn(inner.unpack(records), records.read(offset, 1)),
  };
}

function tuplePacking(fields: readonly Packing[]): Packing {
  const fieldOf = (column: Column, index: number): Column =>
    mapEntriesOf(column, (entries) => (entries as TupleColumn).fields[index]);
  return {
    width: widthOf(fields),
    pack: (column, records, adding) => {
      for (const [i, field] of fields.entries()) field.pack(fieldOf(column, i), records, adding);
    },
    unpack: (records) => {
      const columns = fields.map((field) => field.unpack(records));
      return new TupleColumn(columns, records.rows);
    },
  };
}

function idPacking(numbering: Numbering, offset: number): Packing {
  return {
    width: 4,
    pack: (column, records, adding) => records.write(offset, 4, numbering.lookUp([column], adding)),
    unpack: (records) => numbering.keys()[0].take(new Uint32Array(records.read(offset, 4).buffer)),
  };
}
