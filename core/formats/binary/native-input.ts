/** Native input. Columns are matched by name, and keep the types that the data gives them. */
import { ByteWriter } from "../../columns/bytes.ts";
import {
  ArrayColumn,
  type Column,
  DictionaryColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  StringColumn,
  TupleColumn,
} from "../../columns/column.ts";
import { emptyColumn } from "../../columns/convert.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType, type Field, isNullable } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import { type ReadRows, readSelfDescribing, type Source } from "../dynamic/native.ts";
import { PathRoom } from "../dynamic/path-room.ts";
import type { InputBlock, InputFormat } from "../format.ts";
import { sampling } from "../infer/sample.ts";
import { declaredFields, matchFields } from "../rows/names.ts";
import { parseBlocks } from "../rows/retry.ts";
import type { Cursor } from "../text/cursor.ts";
import { DICTIONARY_VERSION, HAS_OWN_KEYS, isFiller } from "./native-output.ts";
import {
  advance,
  checkAscending,
  enumCheck,
  expectBytes,
  fixedColumn,
  readByteString,
  readBytes,
  readLong,
  readVarint,
  refuseStates,
  smallIntegers,
  spelledOut,
} from "./wire.ts";

const SHARES_KEYS = 0x100;

export const nativeInput: InputFormat = {
  name: "Native",
  read: (input, options) =>
    parseBlocks(input, options.memoryBytes, (cursor) => {
      const { rows, fields, columns } = new BlockReader(cursor, options).block();
      const matches = matchFields(
        fields.map(({ name }) => name),
        options,
      );
      return {
        rows,
        fields: matches.map(({ name, index }) => ({ name, type: fields[index].type })),
        columns: matches.map(({ index }) => columns[index]),
      };
    }),
  describe: sampling((cursor, options) => new BlockReader(cursor, options).block().fields),
};

class BlockReader implements Source {
  readonly cursor: Cursor;
  readonly settings: Settings;
  readonly memoryBytes: number;
  readonly pathRoom: PathRoom;
  #spareBytes: number;

  constructor(cursor: Cursor, { settings, memoryBytes }: Pick<Source, "settings" | "memoryBytes">) {
    this.settings = settings;
    this.memoryBytes = memoryBytes;
    this.cursor = cursor;
    this.pathRoom = new PathRoom(memoryBytes);
    this.#spareBytes = memoryBytes / 2;
  }

  block(): InputBlock {
    const cursor = this.cursor;
    const [count, rows] = [readVarint(cursor), readVarint(cursor)];
    if (count === 0 && rows > 0) fail("INCORRECT_DATA", `A block has ${rows} rows but no columns`);
    const fields: Field[] = [];
    const columns: Column[] = [];
    while (fields.length < count) {
      const [field] = declaredFields([readByteString(cursor)], [readByteString(cursor)]);
      refuseStates([field]);
      fields.push(field);
      columns.push(
        withPlace(
          () => `column ${field.name}`,
          () => this.#column(field.type, rows),
        ),
      );
    }
    return { rows, fields, columns };
  }

  #column(type: DataType, rows: number): Column {
    if (rows === 0) return emptyColumn(type);
    const read = this.readPrefix(type);
    return type.kind === "LowCardinality" ? this.#dictionary(type.inner, rows) : read(rows);
  }

  readPrefix(type: DataType): ReadRows {
    const read = this.#readerOf(type);
    return (rows, nulls) => (rows === 0 ? emptyColumn(type) : read(rows, nulls));
  }

  #readerOf(type: DataType): ReadRows {
    if (isSelfDescribing(type)) return readSelfDescribing(this, type);
    if (type.kind === "LowCardinality") {
      if (readLong(this.cursor) !== DICTIONARY_VERSION)
        fail("INCORRECT_DATA", "A dictionary is of an unknown version");
      return (rows) => this.#nestedDictionary(type.inner, rows);
    }
    const layout = layoutOf(type);
    if (isFiller(type)) {
      return (rows) => {
        advance(this.cursor, rows);
        return layout.kind === "tuple" ? new TupleColumn([], rows) : new NumberColumn(new Uint8Array(rows));
      };
    }
    if (layout.kind === "nullable") {
      const read = this.readPrefix(layout.inner);
      return (rows) => {
        const mask = readBytes(this.cursor, rows).map((flag) => Number(flag !== 0));
        return new NullableColumn(read(rows, mask), mask);
      };
    }
    if (layout.kind === "array") {
      const read = this.readPrefix(layout.element);
      return (rows) => this.#arrays(read, rows);
    }
    if (layout.kind === "tuple") {
      const readers = layout.fields.map((field) => this.readPrefix(field));
      return (rows, nulls) =>
        new TupleColumn(
          readers.map((read) => read(rows, nulls)),
          rows,
        );
    }
    return (rows, nulls) => (widthOf(type) > 0 ? this.#fixed(type, rows, nulls) : this.#strings(rows));
  }

  #fixed(type: DataType, rows: number, nulls?: Uint8Array): PlainColumn {
    const column = fixedColumn(type, readBytes(this.cursor, rows * widthOf(type)));
    if (type.kind === "Enum") {
      const [check, values] = [enumCheck(type), (column as NumberColumn).values as Int16Array];
      for (let row = 0; row < rows; row++)
        values[row] = nulls?.[row] ? type.entries[0].value : check(values[row]);
    }
    return column;
  }

  #strings(rows: number): StringColumn {
    const cursor = this.cursor;
    expectBytes(cursor, rows);
    const [out, offsets] = [new ByteWriter(), new Uint32Array(rows + 1)];
    for (let row = 1; row <= rows; row++) {
      out.bytes(cursor.bytes, advance(cursor, readVarint(cursor)), cursor.at);
      offsets[row] = out.length;
    }
    return new StringColumn(out.finish(), offsets);
  }

  #arrays(readElements: ReadRows, rows: number): ArrayColumn {
    const ends = smallIntegers(readBytes(this.cursor, 8 * rows), 8, 2 ** 32, "An offset");
    const offsets = new Uint32Array(rows + 1);
    offsets.set(ends, 1);
    checkAscending(offsets);
    return new ArrayColumn(readElements(offsets[rows]), offsets);
  }

  #nestedDictionary(type: DataType, rows: number): PlainColumn {
    const { dictionary, codes } = this.#dictionary(type, rows);
    const column = spelledOut(dictionary, codes, this.#spareBytes);
    this.#spareBytes -= column.byteSize;
    return column;
  }

  #dictionary(type: DataType, rows: number): DictionaryColumn {
    const flags = readLong(this.cursor);
    if (flags & SHARES_KEYS || !(flags & HAS_OWN_KEYS) || (flags & 0xff) > 3)
      fail("INCORRECT_DATA", "A dictionary is of an unknown kind");
    const width = 1 << (flags & 0xff);
    const keys = this.readPrefix(baseType(type))(readLong(this.cursor));
    if (readLong(this.cursor) !== rows) fail("INCORRECT_DATA", `A dictionary does not have ${rows} codes`);
    const codes = smallIntegers(
      readBytes(this.cursor, rows * width),
      width,
      keys.length,
      "A dictionary code",
    );
    // The first key stands for NULL.
    const dictionary = isNullable(type)
      ? new NullableColumn(keys, new Uint8Array(keys.length).fill(1, 0, 1))
      : keys;
    return new DictionaryColumn(dictionary, codes);
  }
}
