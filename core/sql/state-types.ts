/** The types AggregateFunction and SimpleAggregateFunction, whose names hold literals. */
import {
  type Aggregation,
  array,
  baseType,
  type DataType,
  Float64,
  Int64,
  Nothing,
  type StatesType,
  UInt64,
  withoutSimpleAggregation,
} from "../columns/types.ts";
import type { TypedValue, Value } from "../columns/value.ts";
import { fail } from "../errors.ts";
import type { TypeArgument } from "./ast/expression.ts";
import { printLiteral } from "./print.ts";

/** ClickHouse shows a version in the types of these functions. */
const VERSIONED = /^(sum|min|max)Map/;

export function statesType(aggregation: Aggregation): StatesType {
  const { function: called, parameters, args } = aggregation;
  const version = VERSIONED.test(called) && args[0]?.kind !== "Map" ? "1, " : "";
  const name = `AggregateFunction(${version}${spell(aggregation)})`;
  return { kind: "AggregateFunction", name, function: called, parameters, args };
}

export function simpleStatesType(aggregation: Aggregation): DataType {
  const simple = { ...aggregation, args: aggregation.args.map(withoutSimpleAggregation) };
  const name = `SimpleAggregateFunction(${spell(simple)})`;
  if (simple.args.length !== 1)
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `${name} must have one argument type`);
  return { ...simple.args[0], name, simple };
}

function spell({ function: called, parameters, args }: Aggregation): string {
  const head = parameters.length > 0 ? `${called}(${parameters.map(printParameter).join(", ")})` : called;
  return [head, ...args.map(({ name }) => name)].join(", ");
}

function printParameter({ type: given, value }: TypedValue): string {
  const type = baseType(given);
  if (type.kind === "Array") {
    const items = (value as Value[]).map((item) => printParameter({ type: type.element, value: item }));
    return `[${items.join(", ")}]`;
  }
  if (Array.isArray(value))
    fail("BAD_ARGUMENTS", `The type of a state cannot have a parameter of type ${type.name}`);
  const isScaled = value !== null && (type.kind === "Decimal" || type.kind === "DateTime64");
  return printLiteral(
    isScaled ? { type: Float64, value: Number(value) / 10 ** type.scale } : { type, value },
  );
}

export function parameterOf(argument: TypeArgument): TypedValue {
  if (argument.kind === "literal") return { type: argument.literal.type, value: argument.literal.value };
  if (argument.kind !== "list") {
    fail(
      "PARAMETERS_TO_AGGREGATE_FUNCTIONS_MUST_BE_LITERALS",
      "The parameters of an aggregate function must be literals",
    );
  }
  const items = argument.items.map(parameterOf);
  const types = items.map(({ type }) => type);
  const values = items.map(({ value }) => value);
  if (types.every(({ name }) => name === types[0].name))
    return { type: array(types[0] ?? Nothing), value: values };
  if (types.every((type) => type.kind === "Integer")) {
    const element = types.some(({ signed }) => signed) ? Int64 : UInt64;
    return { type: array(element), value: (values as number[]).map(BigInt) };
  }
  if (types.every(({ kind }) => kind === "Integer" || kind === "Float"))
    return { type: array(Float64), value: values.map(Number) };
  return fail("NO_COMMON_TYPE", "The elements of an array parameter have no common type");
}

/** Whether a state of one can stand for a state of the other. Both must use their functions' own names. */
export function haveSameStates(a: Aggregation, b: Aggregation): boolean {
  return spell(essenceOf(a)) === spell(essenceOf(b));
}

/** Leaves out what only chooses the rows, or only shapes the result. */
function essenceOf(aggregation: Aggregation): Aggregation {
  const { function: called, parameters, args } = aggregation;
  if (called.endsWith("If"))
    return essenceOf({ function: called.slice(0, -2), parameters, args: args.slice(0, -1) });
  if (called.includes("MappedArrays"))
    return { ...aggregation, function: called.replace("MappedArrays", "Map") };
  if (called === "count") return { function: called, parameters, args: [] };
  if (!called.startsWith("quantile") || called.includes("Resample")) return aggregation;
  const accuracy = parameters.slice(0, /GK|DD/.test(called) ? 1 : 0);
  return { function: called.replace("quantiles", "quantile"), parameters: accuracy, args };
}
