import { asBytes } from "../../../columns/bytes.ts";
import { NumberColumn } from "../../../columns/column.ts";
import { UInt32 } from "../../../columns/types.ts";
import type { ScalarFunction } from "../function.ts";

export const rand: ScalarFunction = {
  name: "rand",
  aliases: ["rand32"],
  anyCase: true,
  summary:
    "A random UInt32 for each row. Equal calls share their values, so an argument serves to tell calls apart.",
  examples: [["rand() = rand()", "1"]],
  arity: [0, 1],
  volatile: true,
  seesNulls: true,
  bind: ({ context }) => ({
    type: UInt32,
    run: (_args, rows) => {
      const values = new Uint32Array(rows);
      context.random.fill(asBytes(values));
      return new NumberColumn(values);
    },
  }),
};
