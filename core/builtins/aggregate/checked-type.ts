import {
  type Aggregation,
  array,
  type DataType,
  map,
  tuple,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { simpleStatesType, statesType } from "../../sql/state-types.ts";
import type { FunctionContext } from "../declaration.ts";
import { canonicalName } from "./bind.ts";
import { checkSimple } from "./combinators/states.ts";
import { bindAggregation } from "./state-columns.ts";

/** Checks the aggregate functions that a written type names, and replaces their aliases. */
export function checkedType(type: DataType, context: FunctionContext): DataType {
  const checked = (inner: DataType): DataType => checkedType(inner, context);
  if (type.simple) return checkedSimple(type.simple, context);
  switch (type.kind) {
    case "AggregateFunction":
      bindAggregation(type, context);
      return statesType({
        ...type,
        function: canonicalName(type.function),
        args: type.args.map((arg) => withoutAnyLowCardinality(checked(arg))),
      });
    case "Array":
      return array(checked(type.element));
    case "Map":
      return map(type.key, checked(type.value));
    case "Tuple":
      return tuple(type.elements.map(checked), type.names);
    default:
      return type;
  }
}

function checkedSimple(written: Aggregation, context: FunctionContext): DataType {
  const { type } = bindAggregation(written, context);
  const name = canonicalName(written.function);
  checkSimple(name);
  const unnamed = (each: DataType): string => {
    const bare = withoutAnyLowCardinality(each);
    return bare.kind === "Tuple" ? tuple(bare.elements).name : bare.name;
  };
  if (unnamed(type) !== unnamed(written.args[0])) {
    fail(
      "BAD_ARGUMENTS",
      `SimpleAggregateFunction cannot keep the ${type.name} that ${name} gives in a ${written.args[0].name}`,
    );
  }
  return simpleStatesType({ ...written, function: name });
}
