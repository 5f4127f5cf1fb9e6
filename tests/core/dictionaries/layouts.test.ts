/** The searches of the range and ip_trie layouts, against a look at every row. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Dictionary } from "../../../core/builtins/dictionaries/dictionary.ts";
import { columnOf, valuesOf } from "../../../core/columns/convert.ts";
import { Int32, Int64, IPv4, Str, UInt64 } from "../../../core/columns/types.ts";
import { printIPv4 } from "../../../core/formats/text/addresses.ts";

/** The position among `rows` that each of `sought` finds, or -1. It must be the same in a scan task's copy. */
function found(shape, types, rows, soughtTypes, sought) {
  const columnsOf = (kinds, list) =>
    kinds.map((type, i) =>
      columnOf(
        type,
        list.map((row) => row[i]),
      ),
    );
  const whole = { bounds: [], attributes: [{ name: "position", type: Int32, default: -1 }], ...shape };
  const columns = columnsOf(
    [...types, Int32],
    rows.map((row, i) => [...row, i]),
  );
  const original = new Dictionary(whole, { rows: rows.length, columns }, 0);
  const [first, second] = [original, new Dictionary(whole, original.rows, 0)].map((dictionary) =>
    valuesOf(dictionary.valuesAt(types.length, dictionary.find(columnsOf(soughtTypes, sought)))),
  );
  expect(second).toEqual(first);
  return first;
}

test("a range is the first or the last that holds the point", async () => {
  const key = fc.constantFrom(0n, 1n, 2n ** 40n);
  const point = fc.tuple(fc.bigInt(-2n, 2n), fc.bigInt(-2n, 2n)).map(([high, low]) => (high << 55n) + low);
  const [ranges, points] = [
    fc.array(fc.tuple(key, point, point), { maxLength: 20 }),
    fc.array(fc.tuple(key, point), { minLength: 1 }),
  ];
  await fc.assert(
    fc.property(ranges, points, fc.boolean(), (rows, sought, takesLastRange) => {
      const sign = takesLastRange ? -1 : 1;
      const expected = sought.map(([k, p]) => {
        const holding = rows.filter(([own, start, end]) => own === k && start <= p && p <= end);
        return rows.indexOf(holding.sort((a, b) => sign * Number(a[1] - b[1] || a[2] - b[2]))[0]);
      });
      const shape = {
        layout: "range",
        takesLastRange,
        keys: [{ type: UInt64 }],
        bounds: [{ type: Int64 }, { type: Int64 }],
      };
      expect(found(shape, [UInt64, Int64, Int64], rows, [UInt64, Int64], sought)).toEqual(expected);
    }),
  );
});

test("a prefix is the longest that holds the address", async () => {
  const address = fc.tuple(fc.nat(15), fc.nat(7)).map(([high, low]) => high * 2 ** 28 + low);
  const prefixes = fc.array(fc.tuple(address, fc.constantFrom(0, 1, 2, 3, 4, 17, 30, 31, 32)), {
    maxLength: 20,
  });
  await fc.assert(
    fc.property(prefixes, fc.array(address, { minLength: 1 }), (rows, sought) => {
      const expected = sought.map((each) => {
        const holding = rows.filter(([first, length]) => Math.clz32(first ^ each) >= length);
        return rows.indexOf(holding.sort((a, b) => b[1] - a[1])[0]);
      });
      const texts = rows.map(([first, length]) => [`${printIPv4(first)}/${length}`]);
      const shape = { layout: "ip_trie", keys: [{ type: Str }] };
      expect(
        found(
          shape,
          [Str],
          texts,
          [IPv4],
          sought.map((each) => [each]),
        ),
      ).toEqual(expected);
    }),
  );
});
