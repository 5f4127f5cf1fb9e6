import { NumberColumn } from "../../../columns/column.ts";
import { UInt32, UInt64 } from "../../../columns/types.ts";
import { cyclicChecksums } from "../../../kernels/checksums.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { ofStrings } from "../strings/rows.ts";

const CHECKS = [
  {
    name: "CRC32",
    type: UInt32,
    polynomial: 0xedb88320n,
    inversion: 0xffffffffn,
    kind: "that zlib computes",
    result: "891568578",
  },
  {
    name: "CRC32IEEE",
    type: UInt32,
    polynomial: 0xedb88320n,
    kind: "with IEEE's polynomial and no inversions",
    result: "3395655888",
  },
  {
    name: "CRC64",
    type: UInt64,
    polynomial: 0xc96c5795d7870f42n,
    kind: "with ECMA's polynomial and no inversions",
    result: "14276787454831668577",
  },
];

export const checksums = CHECKS.map(({ name, type, polynomial, inversion, kind, result }) =>
  ofStrings({
    name,
    anyCase: true,
    summary: `The ${type.bits}-bit cyclic redundancy check of a string ${kind}.`,
    examples: [[`${name}('abc')`, result]],
    returns: type,
    run: (strings) =>
      new NumberColumn(
        convertNumbers(cyclicChecksums(strings, polynomial, inversion), type === UInt32 ? "u32" : "u64"),
      ),
  }),
);
