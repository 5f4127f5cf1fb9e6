import { type Column, NullableColumn, NumberColumn } from "../../../columns/column.ts";
import { columnOf, constantColumn } from "../../../columns/convert.ts";
import { ABSENT, KeyTable } from "../../../columns/key-table.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  baseType,
  type DataType,
  isComposite,
  isNullable,
  Null,
  nullable,
  sameType,
  type TupleType,
  UInt8,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { compareNumbers, NOT_EQUAL } from "../../../kernels/compare.ts";
import { combineMasks, notMask } from "../../../kernels/logic.ts";
import type { FunctionContext } from "../../declaration.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { fieldsOf, nullMaskOf } from "../operands.ts";
import { listsMembers, setMembers } from "./in-set.ts";

/** Up to this many members, comparing with each is faster than hashing. */
const SHORT_LIST = 6;

type Membership = (left: Column, right: Column) => Uint8Array;

const FORMS = [
  { name: "in", withNulls: "nullIn", operator: "IN", negated: false },
  { name: "notIn", withNulls: "notNullIn", operator: "NOT IN", negated: true },
  { name: "globalIn", withNulls: "globalNullIn", operator: "GLOBAL IN", negated: false },
  { name: "globalNotIn", withNulls: "globalNotNullIn", operator: "GLOBAL NOT IN", negated: true },
];

export const memberships = FORMS.map(
  ({ name, operator, negated }): ScalarFunction => ({
    name,
    summary: `Tells whether a value is ${negated ? "absent from" : "in"} a list, an array or a subquery. It is the operator \`${operator}\`.`,
    examples: [
      [`2 ${operator} (1, 2, NULL)`, negated ? "0" : "1"],
      [`(1, 'a') ${operator} ((1, 'b'), (2, 'a'))`, negated ? "1" : "0"],
    ],
    arity: [2, 2],
    seesNulls: true,
    mixed: "refused",
    cheap: true,
    bind: (call) => bindIn(call, negated),
  }),
);

export const nullMemberships = FORMS.map(
  ({ withNulls: name, operator, negated }): ScalarFunction => ({
    name,
    summary: `Like \`${operator}\`, but NULL is a value that equals itself. The setting \`transform_null_in\` makes the operator this.`,
    examples: [[`${name}(NULL, (1, NULL))`, negated ? "0" : "1"]],
    arity: [2, 2],
    seesNulls: true,
    mixed: "refused",
    cheap: true,
    bind: ({ args: [{ type }, right], context }) => {
      const contains =
        right.constant === undefined
          ? amongColumns(type, right.type, context, "isNotDistinctFrom")
          : inTable(type, setMembers(type, { type: right.type, value: right.constant }, true));
      return {
        type: UInt8,
        run: ([values, set]) =>
          new NumberColumn(negated ? notMask(contains(values, set)) : contains(values, set)),
      };
    },
  }),
);

/** The function that an operator stands for under `transform_null_in`, if it is one of these. */
export const nameWithNulls = (name: string): string | undefined =>
  FORMS.find((form) => form.name === name)?.withNulls;

function bindIn({ args: [left, right], context }: Call, negated: boolean): Binding {
  if (sameType(left.type, Null)) return constantResult(Null, null);
  const subject = baseType(left.type);
  const contains =
    right.constant === undefined
      ? amongColumns(subject, right.type, context)
      : amongConstants(subject, setMembers(subject, { type: right.type, value: right.constant }), context);
  const mayBeNull = isNullable(left.type) || right.constant === undefined;
  const run: Binding["run"] = ([values, set]) => {
    const found = contains(withoutNullMask(values), set);
    const answers = new NumberColumn(negated ? notMask(found) : found);
    return mayBeNull ? new NullableColumn(answers, nullMaskOf(values)) : answers;
  };
  return { type: mayBeNull ? nullable(UInt8) : UInt8, run };
}

function amongConstants(type: DataType, members: readonly Value[], context: FunctionContext): Membership {
  if (members.length === 0) return (column) => new Uint8Array(column.length);
  // A set holds floats by their bits, so that unlike with `=` NaN is found and -0 is not 0.
  if (members.length > SHORT_LIST || isComposite(type) || type.kind === "Float")
    return inTable(type, members);
  const tests = members.map((constant) => {
    const equals = bindFunction("equals", [{ type }, { type, constant }], context);
    return (column: Column) =>
      truthMask(equals.run([column, constantColumn(type, constant, column.length)], column.length));
  });
  return (column) =>
    combineMasks(
      "or",
      tests.map((test) => test(column)),
    );
}

function inTable(type: DataType, members: readonly Value[]): Membership {
  // Planning binds a call just to learn its type, so the table waits for the first rows.
  let table: KeyTable | undefined;
  return (column) => {
    if (!table) {
      table = new KeyTable([type]);
      table.insert([columnOf(type, members)]);
    }
    return compareNumbers(NOT_EQUAL, table.find([column]), Uint32Array.of(ABSENT), column.length);
  };
}

function amongColumns(
  type: DataType,
  right: DataType,
  context: FunctionContext,
  equality = "equals",
): Membership {
  const isList = listsMembers(type, right);
  if (isList && right.kind === "Array") {
    const has = bindFunction("has", [{ type: right }, { type }], context);
    return (values, arrays) => truthMask(has.run([arrays, values], values.length));
  }
  const members = isList ? (baseType(right) as TupleType).elements : [right];
  const tests = members.map((member) => bindFunction(equality, [{ type }, { type: member }], context));
  return (values, set) => {
    const candidates = isList ? fieldsOf(withoutNullMask(set)) : [set];
    return combineMasks(
      "or",
      tests.map((test, i) => truthMask(test.run([values, candidates[i]], values.length))),
    );
  };
}
