/** Finds an aggregate function by name, combinators included, and fits it to its arguments. */
import {
  baseType,
  isNullable,
  Null,
  sameType,
  UInt64,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { Declaration } from "../declaration.ts";
import { checkArity, unknownFunction } from "../declaration.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate, Combinator } from "./function.ts";
import { alwaysDefault, skippingNulls } from "./nulls.ts";
import { aggregateFunctions, combinators } from "./registry.ts";
import { forwarding } from "./rows.ts";

interface Resolved {
  readonly base: AggregateFunction;
  /** The outermost, which is the last in the name, comes first. */
  readonly suffixes: readonly Combinator[];
}

interface Combined extends Pick<Declaration, "name" | "anyCase"> {
  readonly stem: string;
  readonly suffix: string;
}

/** Functions that users know by name, though each is another one with a combinator. */
export const combinedFunctions: readonly Combined[] = [
  { name: "array_concat_agg", anyCase: true, stem: "groupArray", suffix: "Array" },
  { name: "countDistinct", stem: "count", suffix: "Distinct" },
  ...["sum", "min", "max"].map((stem) => ({ name: `${stem}Map`, stem, suffix: "Map" })),
];

/** Takes the last combinator off a name. */
function lastStep(name: string): { stem: string; combinator: Combinator } | undefined {
  const known = combinedFunctions.find((each) => each.name === (each.anyCase ? name.toLowerCase() : name));
  const combinator = combinators.find(({ suffix }) =>
    known ? suffix === known.suffix : name.endsWith(suffix),
  );
  return combinator && { combinator, stem: known?.stem ?? name.slice(0, -combinator.suffix.length) };
}

function resolve(name: string): Resolved | undefined {
  const suffixes: Combinator[] = [];
  for (let stem = name; ; ) {
    const base = aggregateFunctions.find(stem);
    if (base) return { base, suffixes: withOrNullInside(suffixes) };
    const step = lastStep(stem);
    if (!step) return undefined;
    suffixes.push(step.combinator);
    stem = step.stem;
  }
}

/** As in ClickHouse, `sumIfOrNull` is `sumOrNullIf`, which is NULL when no row meets the condition. */
function withOrNullInside([outer, next, ...rest]: readonly Combinator[]): Combinator[] {
  if (!next) return outer ? [outer] : [];
  const swaps = outer.suffix === "OrNull" && ["If", "State"].includes(next.suffix);
  return swaps
    ? [next, ...withOrNullInside([outer, ...rest])]
    : [outer, ...withOrNullInside([next, ...rest])];
}

export function isAggregate(name: string): boolean {
  return resolve(name) !== undefined;
}

function find(name: string): Resolved {
  const [, respecting] = /^(.+)_respect_nulls$/.exec(name) ?? [];
  if (respecting && !resolve(name))
    fail("NOT_IMPLEMENTED", `Function ${respecting} cannot take RESPECT NULLS`);
  return resolve(name) ?? unknownFunction(name, "Aggregate function", "UNKNOWN_AGGREGATE_FUNCTION");
}

function spell({ base, suffixes }: Resolved): string {
  return suffixes.reduceRight((name, { suffix }) => name + suffix, base.name);
}

/** The function's own name in place of an alias, with the same combinators. */
export function canonicalName(name: string): string {
  return spell(find(name));
}

/** The function that aggregate_functions_null_for_empty calls instead. Counts and states stay as they are. */
export function withOrNull(name: string): string {
  const { base, suffixes } = find(name);
  return base.counts || suffixes.some(({ suffix }) => /OrNull|State/.test(suffix)) ? name : `${name}OrNull`;
}

/** A setting chooses the function that `count(DISTINCT ...)` calls. */
export function implementationOf(name: string, settings: Settings): string {
  return /^countDistinct$/i.test(name) ? settings.count_distinct_implementation : name;
}

export function bindAggregate(call: AggregateCall): BoundAggregate {
  const resolved = find(implementationOf(call.name, call.context.settings));
  const bound = bindResolved(resolved, { ...call, args: call.args.map(withoutAnyLowCardinality) });
  const simple = resolved.base.picks && call.args[0]?.simple;
  return simple && !isNullable(bound.type) && sameType(simple.args[0], bound.type)
    ? { ...bound, type: call.args[0] }
    : bound;
}

/** NULLs are skipped at the outermost layer that does not ask to see them. */
function bindResolved(resolved: Resolved, call: AggregateCall): BoundAggregate {
  const { base, suffixes } = resolved;
  const args = call.args.map(baseType);
  if (base.seesNulls) return bindLayer(resolved, call);
  if (call.args.some((type) => sameType(type, Null)) && suffixes[0]?.suffix !== "If") {
    if (suffixes.length === 0) checkArity(base, args.length);
    return alwaysDefault(base.counts ? UInt64 : Null);
  }
  if (suffixes[0]?.seesNulls) return bindLayer(resolved, call);
  return skippingNulls(bindLayer(resolved, { ...call, args }), call.args, base.counts);
}

function bindLayer({ base, suffixes: [outer, ...suffixes] }: Resolved, call: AggregateCall): BoundAggregate {
  if (!outer) {
    checkArity(base, call.args.length);
    checkParameterCount(base, call.parameters.length);
    return ignoringEmptyBlocks(base.bind(call));
  }
  if (outer === suffixes[0] && !outer.repeats) {
    fail("ILLEGAL_AGGREGATION", `Aggregate function ${call.name} repeats the combinator ${outer.suffix}`);
  }
  const inner = { base, suffixes };
  return outer.bind(call, {
    name: spell(inner),
    bind: (args, parameters = call.parameters) => bindResolved(inner, { ...call, args, parameters }),
  });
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
