/** Finds an aggregate function by name, combinators included, and fits it to its arguments. */
import { baseType, Null, UInt64, withoutAnyLowCardinality } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { checkArity } from "../declaration.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate, Combinator } from "./function.ts";
import { alwaysDefault, skippingNulls } from "./nulls.ts";
import { aggregateFunctions, combinators } from "./registry.ts";
import { forwarding } from "./rows.ts";

interface Resolved {
  readonly base: AggregateFunction;
  /** The outermost, which is the last in the name, comes first. */
  readonly suffixes: readonly Combinator[];
}

function resolve(name: string): Resolved | undefined {
  const suffixes: Combinator[] = [];
  for (let stem = name; ; ) {
    const base = aggregateFunctions.find(stem);
    if (base) return { base, suffixes };
    const combinator = combinators.find(({ suffix }) => stem.endsWith(suffix));
    if (!combinator) return undefined;
    suffixes.push(combinator);
    stem = stem.slice(0, -combinator.suffix.length);
  }
}

export function isAggregate(name: string): boolean {
  return resolve(name) !== undefined;
}

export function bindAggregate(call: AggregateCall): BoundAggregate {
  const isCountDistinct = /^countDistinct$/i.test(call.name);
  const name = isCountDistinct ? call.context.settings.count_distinct_implementation : call.name;
  const resolved =
    resolve(name) ?? fail("UNKNOWN_AGGREGATE_FUNCTION", `Aggregate function ${name} does not exist`);
  return bindResolved(resolved, { ...call, args: call.args.map(withoutAnyLowCardinality) });
}

function bindResolved(
  { base, suffixes: [outer, ...suffixes] }: Resolved,
  call: AggregateCall,
): BoundAggregate {
  if (!outer) return bindBase(base, call);
  if (outer === suffixes[0]) {
    fail("ILLEGAL_AGGREGATION", `Aggregate function ${call.name} repeats the combinator ${outer.suffix}`);
  }
  return outer.bind(call, (args) => bindResolved({ base, suffixes }, { ...call, args }));
}

function bindBase(base: AggregateFunction, call: AggregateCall): BoundAggregate {
  checkArity(base, call.args.length);
  checkParameterCount(base, call.parameters.length);
  const args = call.args.map(baseType);
  if (args.some((type) => type.kind === "Nothing")) return alwaysDefault(base.counts ? UInt64 : Null);
  return skippingNulls(ignoringEmptyBlocks(base.bind({ ...call, args })), call.args, base.counts);
}

function checkParameterCount({ name, parameters }: AggregateFunction, given: number): void {
  const [least, most] = parameters ?? [0, 0];
  if (given >= least && given <= most) return;
  if (!parameters) {
    fail("AGGREGATE_FUNCTION_DOESNT_ALLOW_PARAMETERS", `Aggregate function ${name} takes no parameters`);
  }
  const bound = given < least ? `at least ${least}` : `at most ${most}`;
  fail(
    "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
    `Aggregate function ${name} has ${given} parameters, but takes ${bound}`,
  );
}

function ignoringEmptyBlocks(bound: BoundAggregate): BoundAggregate {
  return forwarding(bound, (inner) => ({
    add: (groups, args) => groups.rows > 0 && inner.add(groups, args),
    merge: (groups, states) => groups.rows > 0 && inner.merge(groups, states),
  }));
}
