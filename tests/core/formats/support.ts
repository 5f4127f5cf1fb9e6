import { byteStringOf, bytesOf, concatBytes } from "../../../core/columns/bytes.ts";
import { columnOf, valuesOf } from "../../../core/columns/convert.ts";
import { fail } from "../../../core/errors.ts";
import { inputFormat, outputFormat } from "../../../core/formats/registry.ts";
import { applySettings, defaultSettings } from "../../../core/settings/index.ts";
import { parseType } from "../../../core/sql/data-type.ts";
import { zlibCodecs } from "../../../functions/node/codecs.ts";
import { nativeZstd } from "../../../functions/node/native-zstd.ts";

export const codecs = zlibCodecs(nativeZstd);

export const settingsOf = (changes = {}) =>
  applySettings(
    defaultSettings,
    Object.entries(changes).map(([name, value]) => [name, String(value)]),
  );

/** Takes `a UInt8, b String`. */
export function fieldsOf(structure) {
  const { names, elements } = parseType(`Tuple(${structure})`);
  return elements.map((type, i) => ({ name: names[i], type }));
}

export function blockOf(fields, rows) {
  const columnAt = (i) => rows.map((row) => row[i]);
  return { rows: rows.length, columns: fields.map(({ type }, i) => columnOf(type, columnAt(i))) };
}

/** Gives a byte string. */
export function write(format, fields, blocks, settings = {}, summary = {}) {
  const writer = outputFormat(format).open(fields, { settings: settingsOf(settings), codecs });
  const pieces = [writer.start(), ...blocks.map((block) => writer.write(block))];
  pieces.push(writer.finish({ elapsedSeconds: 0.5, readRows: 7, readBytes: 70, ...summary }));
  return byteStringOf(concatBytes(pieces));
}

/** Cuts a byte string into chunks of the given sizes, in turn. */
export async function* chunksOf(data, sizes = [data.length]) {
  for (let at = 0, turn = 0; at < data.length; turn++) {
    const size = sizes[turn % sizes.length];
    yield bytesOf(data.slice(at, at + size));
    at += size;
  }
}

export function readBlocks(format, fields, chunks, { settings, ...options } = {}) {
  const evaluate = (sql) => fail("SYNTAX_ERROR", `${sql} is not a literal`);
  const all = { fields, settings: settingsOf(settings), memoryBytes: 1 << 30, evaluate, codecs, ...options };
  return inputFormat(format).read(chunks, all);
}

export const DEFAULT = Symbol("DEFAULT");

/** Gives rows of values, with `DEFAULT` where one was omitted. */
export async function read(format, fields, data, { sizes, ...options } = {}) {
  const rows = [];
  for await (const block of readBlocks(format, fields, chunksOf(data, sizes), options)) {
    const columns = block.columns.map(valuesOf);
    for (let row = 0; row < block.rows; row++) {
      rows.push(columns.map((values, i) => (block.omitted?.[i]?.[row] ? DEFAULT : values[row])));
    }
  }
  return rows;
}
