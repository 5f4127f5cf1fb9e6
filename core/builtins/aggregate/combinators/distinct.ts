import { fail } from "../../../errors.ts";
import { Machine } from "../../../kernels/machine.ts";
import type { Combinator } from "../function.ts";
import { bindSets } from "../states/sets.ts";

export const distinctCombinator: Combinator = {
  suffix: "Distinct",
  summary: "Aggregates each distinct combination of the arguments once.",
  examples: [["SELECT sumDistinct(number % 3), avg(DISTINCT number % 2) FROM numbers(9)", "3\t0.5"]],
  bind(call, inner) {
    if (call.args.length === 0) {
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} needs an argument`);
    }
    const bound = inner.bind(call.args);
    return bindSets(call.args, bound.type, (sets, count) => {
      const accumulator = bound.create(new Machine());
      accumulator.add(...sets.members(count));
      return accumulator.results(count);
    });
  },
};
