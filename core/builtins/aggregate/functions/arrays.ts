import { plain } from "../../../columns/column.ts";
import { array, isInteger } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import type { AggregateCall, AggregateFunction } from "../function.ts";
import { selectRows } from "../rows.ts";
import { arraysByGroup, bindLists, rowsWithin } from "../states/lists.ts";
import { bindSets } from "../states/sets.ts";

function sizeLimit({ name, parameters: [limit] }: AggregateCall): number | undefined {
  if (!limit) return undefined;
  if (isInteger(limit.type) && Number(limit.value) > 0) return Number(limit.value);
  return fail("BAD_ARGUMENTS", `The parameter of aggregate function ${name} must be a positive integer`);
}

export const groupArray: AggregateFunction = {
  name: "groupArray",
  aliases: ["array_agg"],
  summary: "Collects the values into an array. A parameter limits its size.",
  examples: [["SELECT groupArray(number), groupArray(2)(number) FROM numbers(3)", "[0,1,2]\t[0,1]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const [element] = call.args;
    return bindLists({ element, type: array(element), limit: sizeLimit(call), results: (lists) => lists });
  },
};

export const groupUniqArray: AggregateFunction = {
  name: "groupUniqArray",
  summary: "Collects the distinct values into an array. A parameter limits its size.",
  examples: [["SELECT groupUniqArray(number % 2) FROM numbers(5)", "[0,1]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const limit = sizeLimit(call) ?? Infinity;
    return bindSets(call.args, array(call.args[0]), (sets, count) => {
      const [owners, members] = sets.members(count);
      const [groups, [values]] = selectRows(
        owners,
        members,
        rowsWithin(limit, new Uint32Array(count), owners),
      );
      return arraysByGroup(groups, plain(values));
    });
  },
};
