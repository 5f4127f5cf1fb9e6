import { type Column, NumberColumn } from "../../../columns/column.ts";
import { isMixed } from "../../../columns/dynamic-types.ts";
import { truthMask } from "../../../columns/truth.ts";
import { UInt8, withoutLowCardinality } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { blend, combineMasks, notMask } from "../../../kernels/logic.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import type { FunctionContext } from "../../declaration.ts";
import { bindFunction } from "../bind.ts";
import { type Argument, type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { numberOperand, operandOf } from "../operands.ts";
import { choose } from "../pool.ts";
import { commonTypeOf, unify } from "../unify.ts";
import { isFlag, someIsTrue } from "./logic.ts";

/** For each row, the branch of the first mask that is set, or else the last branch. The branches have one type. */
export function firstWhere(masks: readonly Uint8Array[], branches: readonly Column[]): Column {
  const otherwise = branches[masks.length];
  if (masks.length === 0) return otherwise;
  if (operandOf(otherwise).kind === "number") {
    const values = masks.reduceRight(
      (later, mask, i) => blend(mask, numberOperand(branches[i]), later),
      numberOperand(otherwise),
    );
    return new NumberColumn(values);
  }
  const choices = new Uint32Array(otherwise.length).fill(masks.length);
  for (let i = masks.length - 1; i >= 0; i--) {
    for (const row of rowsWhere(masks[i])) choices[row] = i;
  }
  return choose(branches, choices);
}

/** Splits `test, branch, test, branch, ..., otherwise`. */
function testsAndBranches<T>(items: readonly T[]): [tests: T[], branches: T[]] {
  const isTest = (i: number): boolean => i % 2 === 0 && i < items.length - 1;
  return [items.filter((_, i) => isTest(i)), items.filter((_, i) => !isTest(i))];
}

function checkPairs(call: Call, count: number): void {
  if (count % 2 === 0) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Function ${call.name} takes a result for each test, and one more for all other rows`,
    );
  }
}

function bindBranches(call: Call): Binding {
  checkPairs(call, call.args.length);
  for (let i = 0; i < call.args.length - 1; i += 2) {
    if (!isFlag(call.args[i].type)) badArgument(call, i, "a condition (a UInt8 or a Bool)");
  }
  const [, given] = testsAndBranches(call.args);
  const results = given.map((arg) => ({ ...arg, type: withoutLowCardinality(arg.type) }));
  const { type, convert } = unify(results, commonTypeOf(results, call.context.settings));
  const run: Binding["run"] = (args) => {
    const [conditions, branches] = testsAndBranches(args);
    return firstWhere(conditions.map(truthMask), convert(branches));
  };
  return { type, run };
}

/** A condition matters where none before it was true, and its branch where it is the first to be. */
function reachedRows(earlier: readonly Column[]): Uint8Array | undefined {
  if (earlier.length === 0) return undefined;
  const conditions = earlier.filter((_, i) => i % 2 === 0);
  if (earlier.length % 2 === 0) return notMask(someIsTrue(conditions));
  return combineMasks("andNot", conditions.toReversed().map(truthMask));
}

const branching = {
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  needs: reachedRows,
  bind: bindBranches,
};

export const ifThenElse: ScalarFunction = {
  name: "if",
  anyCase: true,
  summary: "Gives the second argument where the condition is true, and the third where it is false or NULL.",
  examples: [
    ["if(2 > 1, 'yes', 'no')", "yes"],
    ["if(NULL, 1, 2)", "2"],
  ],
  arity: [3, 3],
  ...branching,
};

export const multiIf: ScalarFunction = {
  name: "multiIf",
  aliases: ["caseWithoutExpression", "caseWithoutExpr"],
  summary:
    "Gives the value after the first condition that is true, or else the last argument. It is `CASE WHEN`.",
  examples: [["multiIf(1 > 2, 'a', 2 > 1, 'b', 'c')", "b"]],
  arity: [3, Infinity],
  ...branching,
};

/** NULL matches NULL. A Dynamic or a Variant matches by its value, whatever type that has. */
function bindMatch(subject: Argument, candidate: Argument, context: FunctionContext): Binding {
  const pair = [subject, candidate];
  if (!pair.some(({ type }) => isMixed(type))) return bindFunction("isNotDistinctFrom", pair, context);
  const equals = bindFunction("equals", pair, context);
  const nullTests = pair.map((arg) => bindFunction("isNull", [arg], context));
  const run: Binding["run"] = (columns, rows) => {
    const nulls = nullTests.map((test, i) => truthMask(test.run([columns[i]], rows)));
    return new NumberColumn(
      combineMasks("or", [truthMask(equals.run(columns, rows)), combineMasks("and", nulls)]),
    );
  };
  return { type: UInt8, run };
}

export const caseWithExpression: ScalarFunction = {
  name: "caseWithExpression",
  aliases: ["caseWithExpr"],
  summary:
    "Gives the value after the first candidate that equals the subject, or else the last argument. It is `CASE x WHEN`.",
  examples: [["CASE 2 WHEN 1 THEN 'one' WHEN 2 THEN 'two' ELSE 'many' END", "two"]],
  arity: [4, Infinity],
  seesNulls: true,
  bind: (call) => {
    const [subject, ...rest] = call.args;
    checkPairs(call, rest.length);
    const [candidates, results] = testsAndBranches(rest);
    const tests = candidates.map((candidate) => bindMatch(subject, candidate, call.context));
    const { type, convert } = unify(results);
    const run: Binding["run"] = ([subjects, ...others], rows) => {
      const [values, branches] = testsAndBranches(others);
      const masks = tests.map((test, i) => truthMask(test.run([subjects, values[i]], rows)));
      return firstWhere(masks, convert(branches));
    };
    return { type, run };
  },
};
