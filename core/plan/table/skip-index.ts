/** Gives meaning to the definition of a skip index. */
import type { IndexDefinition } from "../../catalog/definition.ts";
import { holdsSelfDescribing } from "../../columns/dynamic-types.ts";
import { type DataType, holdsStates, isComposite, isString } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { SkipIndex, TextFilter } from "../../mergetree/skip/method.ts";
import { itemTypeOf } from "../../mergetree/skip/needs.ts";
import { parseLooseCalls } from "../../sql/clauses.ts";
import { parseExpression } from "../../sql/parse.ts";
import { keyMembers } from "../syntax.ts";
import { type Analyze, checkRepeatable } from "./repeatable.ts";

const MOST_FILTER_BYTES = 16 << 20;

export function analyzeIndex(index: IndexDefinition, analyze: Analyze): SkipIndex {
  const { id, name, granularity } = index;
  const nodes = keyMembers(parseExpression(index.expression));
  for (const node of nodes) checkRepeatable(node, "An index");
  const exprs = nodes.map(analyze);
  if (exprs.length === 0 || exprs.some(({ kind }) => kind === "constant")) {
    fail("INCORRECT_QUERY", "An index cannot be of a constant");
  }
  const [call] = parseLooseCalls(index.type);
  const args = call.args.map((arg) =>
    arg.kind === "literal" && typeof arg.value !== "string" ? Number(arg.value) : Number.NaN,
  );
  const type = indexType(call.name, args);
  for (const expr of exprs) checkIndexable(type, expr.type);
  return { id, name, description: `${call.name} GRANULARITY ${granularity}`, exprs, granularity, type };
}

function indexType(name: string, args: readonly number[]): SkipIndex["type"] {
  switch (name) {
    case "minmax":
      return { kind: "minmax" };
    case "set":
      if (args.length === 1 && Number.isInteger(args[0]) && args[0] >= 0)
        return { kind: "set", limit: args[0] };
      return fail("INCORRECT_QUERY", "A set index takes the most values that it may keep, or 0 for all");
    case "bloom_filter": {
      const [falsePositives = 0.025] = args;
      if (args.length > 1)
        fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "bloom_filter takes at most one argument");
      if (falsePositives >= 0 && falsePositives <= 1) return { kind: "values", falsePositives };
      return fail("BAD_ARGUMENTS", "The share of false positives must be between 0 and 1");
    }
    case "tokenbf_v1":
      return textFilter("tokens", args);
    case "ngrambf_v1":
      if (Number.isInteger(args[0]) && args[0] >= 1 && args[0] <= 255)
        return textFilter(args[0], args.slice(1));
      return fail("BAD_ARGUMENTS", "The length of an n-gram must be between 1 and 255");
    default:
      return fail("INCORRECT_QUERY", `Unknown index type ${name}`);
  }
}

function textFilter(cut: TextFilter["cut"], args: readonly number[]): TextFilter {
  const [bytes, probes, seed] = args;
  if (args.length !== 3 || !args.every((arg) => Number.isInteger(arg) && arg >= 0)) {
    fail("BAD_ARGUMENTS", "The filter needs three whole numbers: its bytes, its hash functions and a seed");
  }
  if (bytes < 1 || bytes > MOST_FILTER_BYTES || probes < 1 || probes > 255) {
    fail("BAD_ARGUMENTS", `A filter has 1 to ${MOST_FILTER_BYTES} bytes and 1 to 255 hash functions`);
  }
  return { kind: "text", cut, bytes, probes, seed: seed % 2 ** 32 };
}

function checkIndexable({ kind }: SkipIndex["type"], type: DataType): void {
  const item = itemTypeOf(type);
  if (kind === "text" && !isString(item) && item.kind !== "IPv6") {
    fail("BAD_ARGUMENTS", `A token or n-gram index needs strings, not ${type.name}`);
  }
  if (holdsSelfDescribing(type)) fail("BAD_ARGUMENTS", `An index cannot be of type ${type.name}: cast it`);
  if (holdsStates(type) || (kind === "values" && (isComposite(item) || item.kind === "Decimal"))) {
    fail("ILLEGAL_COLUMN", `This index cannot be of type ${type.name}`);
  }
}
