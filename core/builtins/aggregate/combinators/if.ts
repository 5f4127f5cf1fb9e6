import { truthMask } from "../../../columns/truth.ts";
import { baseType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { badArgument, type Combinator } from "../function.ts";
import { skippingNulls } from "../nulls.ts";
import { preparing, selectRows } from "../rows.ts";

export const ifCombinator: Combinator = {
  suffix: "If",
  summary: "Aggregates only the rows for which an extra last argument is true.",
  examples: [["SELECT sumIf(number, number > 2), countIf(number < 2) FROM numbers(5)", "7\t2"]],
  seesNulls: true,
  bind(call, inner) {
    const last = call.args.length - 1;
    if (last < 0)
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} needs a condition`);
    const isCondition = ["UInt8", "Bool", "Nothing"].includes(baseType(call.args[last]).name);
    if (!isCondition) badArgument(call, last, "a condition of type UInt8");
    const types = call.args.slice(0, last);
    // As in ClickHouse, `sumStateIf` skips the NULLs itself, so its states are those of plain values.
    const bound = /(?<!Simple)State$/.test(inner.name)
      ? skippingNulls(inner.bind(types.map(baseType)), types)
      : inner.bind(types);
    return preparing(bound, (groups, args) =>
      selectRows(groups, args.slice(0, last), rowsWhere(truthMask(args[last]))),
    );
  },
};
