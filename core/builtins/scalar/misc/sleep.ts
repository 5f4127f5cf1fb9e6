/** These only check their argument. exec/pauses.ts does the waiting. */
import { defaultColumn } from "../../../columns/convert.ts";
import { UInt8 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { type Argument, badArgument, constantArgument, type ScalarFunction } from "../function.ts";
import { isMachineNumber } from "../operators/numeric.ts";

const LONGEST_SECONDS = 3;

/** How long a call waits for one block. */
export function sleepSeconds(name: string, { constant }: Argument, rows: number): number {
  const seconds = Number(constant) * (name === "sleep" ? 1 : rows);
  if (!(seconds >= 0 && seconds < Infinity))
    fail("BAD_ARGUMENTS", `Function ${name} cannot wait ${constant} seconds`);
  if (seconds > LONGEST_SECONDS)
    fail("TOO_SLOW", `Function ${name} waits at most ${LONGEST_SECONDS} seconds a block, not ${seconds}`);
  return seconds;
}

export const sleeps = Object.entries({ sleep: "block", sleepEachRow: "row" }).map(
  ([name, each]): ScalarFunction => ({
    name,
    summary: `Gives 0 and, in a selected column or a filter, waits so many seconds for each ${each}: at most ${LONGEST_SECONDS} in a block.`,
    examples: [[`${name}(0)`, "0"]],
    arity: [1, 1],
    volatile: true,
    bind: (call) => {
      if (!isMachineNumber(call.args[0].type)) badArgument(call, 0, "a number");
      constantArgument(call, 0);
      sleepSeconds(name, call.args[0], 1);
      return { type: UInt8, run: (_args, rows) => defaultColumn(UInt8, rows) };
    },
  }),
);
