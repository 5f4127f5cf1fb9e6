import * as fc from "fast-check";
import { expect, test } from "vitest";
import { inputFormats, outputFormats } from "../../../core/formats/registry.ts";
import { anyType, columnOfType } from "../../support/arbitraries.ts";
import { read, write } from "./support.ts";

const anyTable = fc
  .tuple(fc.array(anyType, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 8 }))
  .chain(([types, rows]) =>
    fc.tuple(...types.map((type) => columnOfType(type, rows))).map((made) => ({
      fields: types.map((type, i) => ({ name: `c "${i}" é`, type })),
      block: { rows, columns: made.map(({ column }) => column) },
      rows: Array.from({ length: rows }, (_, row) => made.map(({ values }) => values[row])),
    })),
  );

const anySizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 5 });

const strings = (rows) => rows.flat(Infinity).filter((value) => typeof value === "string");

/** Raw has no escapes, and a JSON document replaces what is not UTF-8. */
function canHold(format, rows) {
  if (format.includes("Raw")) return strings(rows).every((text) => !/[\t\n\r]/.test(text));
  return (
    !["JSON", "JSONCompact"].includes(format) || strings(rows).every((text) => !/[\x80-\xff]/.test(text))
  );
}

/** They hold one string, or change types in ways that are compared with ClickHouse's elsewhere. */
const NOT_AS_WRITTEN = /^(LineAsString|RawBLOB|Parquet|Arrow)/;

const formats = inputFormats
  .map(({ name }) => name)
  .filter((name) => !NOT_AS_WRITTEN.test(name) && outputFormats.some((each) => each.name === name));

test.each(formats)("%s reads back what it wrote, however the bytes are cut", async (format) => {
  const check = async ({ fields, block, rows }, sizes) => {
    fc.pre(canHold(format, rows));
    const data = write(format, fields, [block, block], { output_format_json_quote_denormals: 1 });
    expect(await read(format, fields, data, { sizes })).toEqual([...rows, ...rows]);
  };
  await fc.assert(fc.asyncProperty(anyTable, anySizes, check), { numRuns: 40 });
});
