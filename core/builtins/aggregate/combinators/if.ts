import { truthMask } from "../../../columns/truth.ts";
import { baseType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { badArgument, type Combinator } from "../function.ts";
import { forwarding, selectRows } from "../rows.ts";

export const ifCombinator: Combinator = {
  suffix: "If",
  summary: "Aggregates only the rows for which an extra last argument is true.",
  examples: [["SELECT sumIf(number, number > 2), countIf(number < 2) FROM numbers(5)", "7\t2"]],
  seesNulls: true,
  bind(call, { bind: bindInner }) {
    const last = call.args.length - 1;
    if (last < 0)
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} needs a condition`);
    const isCondition = ["UInt8", "Bool", "Nothing"].includes(baseType(call.args[last]).name);
    if (!isCondition) badArgument(call, last, "a condition of type UInt8");
    return forwarding(bindInner(call.args.slice(0, last)), (inner) => ({
      add: (groups, args) =>
        inner.add(...selectRows(groups, args.slice(0, last), rowsWhere(truthMask(args[last])))),
    }));
  },
};
