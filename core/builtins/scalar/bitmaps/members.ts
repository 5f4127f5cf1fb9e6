/** Making a bitmap, asking about its members, and picking some of them. Members compare as unsigned numbers. */
import { ArrayColumn, type Column, mapEntriesOf, NumberColumn } from "../../../columns/column.ts";
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import { ownersOf, sizesOf } from "../../../columns/offsets.ts";
import { array, type DataType, type IntegerType, UInt8, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { compareNumbers, EQUAL, GREATER, LESS, type Relation } from "../../../kernels/compare.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { bitmapType, encodeBitmaps, inBitmapOrder, unsignedMembers } from "../../aggregate/states/bitmaps.ts";
import { keepElements, spelledOut } from "../arrays/elements.ts";
import { distinctElements } from "../arrays/sets.ts";
import { bindFunction } from "../bind.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { arrayOperand, countColumn, numberOperand } from "../operands.ts";
import { bigintOf, isMachineInteger, isMachineUnsigned, storageOf, wrapped } from "../operators/numeric.ts";
import { bindBitmapOf, bindOnMembers, memberOf } from "./arguments.ts";

export const bitmapBuild: ScalarFunction = {
  name: "bitmapBuild",
  summary: "Makes a bitmap, which is a set, of an array of integers.",
  examples: [["toTypeName(bitmapBuild([1, 2]))", "AggregateFunction(groupBitmap, UInt8)"]],
  arity: [1, 1],
  bind: (call) => {
    const member = elementTypeOf(call, 0);
    if (!isMachineInteger(member)) badArgument(call, 0, "an array of integers of at most 64 bits");
    return {
      type: bitmapType(member),
      run: ([arrays]) => encodeBitmaps(member, distinctElements(member, arrayOperand(arrays))),
    };
  },
};

export const bitmapToArray: ScalarFunction = {
  name: "bitmapToArray",
  summary: "The integers in a bitmap. They are sorted only if there are more than 32.",
  examples: [["bitmapToArray(bitmapBuild([3, 1, 3]))", "[3,1]"]],
  arity: [1, 1],
  bind: (call) => bindOnMembers(call, 1, array(memberOf(call, 1)), ([sets]) => sets),
};

export const bitmapCardinality: ScalarFunction = {
  name: "bitmapCardinality",
  summary: "Counts the integers in a bitmap.",
  examples: [["bitmapCardinality(bitmapBuild([3, 1, 3]))", "2"]],
  arity: [1, 1],
  bind: (call) =>
    bindOnMembers(call, 1, UInt64, ([sets]) => countColumn(sizesOf(arrayOperand(sets).offsets))),
};

const asUnsigned = (sets: Column): Column =>
  mapEntriesOf(sets, (entries) => {
    const { elements, offsets } = entries as ArrayColumn;
    return new ArrayColumn(new NumberColumn(convertNumbers(unsignedMembers(elements), "u64")), offsets);
  });

export const bitmapContains: ScalarFunction = {
  name: "bitmapContains",
  summary: "Tells whether a bitmap has an integer.",
  examples: [["bitmapContains(bitmapBuild([3, 1]), 3)", "1"]],
  arity: [2, 2],
  bind: (call) => {
    if (!isMachineInteger(call.args[1].type)) badArgument(call, 1, "an integer");
    // Knowing that the bitmap is constant lets `has` hash it once.
    const constant = call.args[0].constant === undefined ? undefined : [];
    const has = bindFunction("has", [{ type: array(UInt64), constant }, { type: UInt64 }], call.context);
    return bindOnMembers(call, 1, UInt8, ([sets, sought]) => {
      const needles = mapEntriesOf(sought, (entries) => new NumberColumn(numberOperand(entries, "u64")));
      return has.run([asUnsigned(sets), needles], sets.length);
    });
  },
};

function bindExtreme(
  call: Call,
  name: "arrayMin" | "arrayMax",
  ofEmpty: (member: DataType) => bigint,
): Binding {
  const extreme = bindFunction(name, [{ type: array(UInt64) }], call.context);
  return bindOnMembers(call, 1, UInt64, ([sets], member) => {
    const { offsets } = arrayOperand(sets);
    const values = numberOperand(extreme.run([asUnsigned(sets)], sets.length)).slice() as BigUint64Array;
    for (let row = 0; row < values.length; row++)
      if (offsets[row] === offsets[row + 1]) values[row] = ofEmpty(member);
    return new NumberColumn(values);
  });
}

export const bitmapMin: ScalarFunction = {
  name: "bitmapMin",
  summary:
    "The least integer in a bitmap. An empty one gives the greatest UInt32, or UInt64 if its type has 64 bits.",
  examples: [["bitmapMin(bitmapBuild([3, 1]))", "1"]],
  arity: [1, 1],
  bind: (call) =>
    bindExtreme(call, "arrayMin", (member) => 2n ** (storageOf(member).bits === 64 ? 64n : 32n) - 1n),
};

export const bitmapMax: ScalarFunction = {
  name: "bitmapMax",
  summary: "The greatest integer in a bitmap, or 0 if it is empty.",
  examples: [["bitmapMax(bitmapBuild([3, 1]))", "3"]],
  arity: [1, 1],
  bind: (call) => bindExtreme(call, "arrayMax", () => 0n),
};

function keepWhere(sets: ArrayColumn, relation: Relation, bounds: Column): ArrayColumn {
  const members = unsignedMembers(sets.elements);
  if (members.length === 0) return sets;
  const repeated = numberOperand(bounds.take(ownersOf(sets.offsets)));
  return keepElements(sets, compareNumbers(relation, members, repeated, members.length));
}

/** Keeps `counts` members of each row, after skipping `skips` of them. */
function keepRun(sets: ArrayColumn, skips: Column | undefined, counts: Column): ArrayColumn {
  const [{ offsets }, kept] = [sets, new Uint8Array(sets.elements.length)];
  for (let row = 0; row < sets.length; row++) {
    const start = offsets[row] + Number(skips?.get(row) ?? 0);
    kept.fill(1, start, Math.min(offsets[row + 1], start + Number(counts.get(row))));
  }
  return keepElements(sets, kept);
}

function bindSubset(call: Call, pick: (sets: ArrayColumn, a: Column, b: Column) => ArrayColumn): Binding {
  for (const index of [1, 2]) {
    if (!isMachineUnsigned(call.args[index].type)) badArgument(call, index, "an unsigned integer");
  }
  return bindBitmapOf(call, 1, ([sets, a, b]) => pick(spelledOut(call, sets), a, b));
}

export const bitmapSubsetInRange: ScalarFunction = {
  name: "bitmapSubsetInRange",
  summary: "The part of a bitmap from one integer up to, but without, another.",
  examples: [["bitmapToArray(bitmapSubsetInRange(bitmapBuild([1, 3, 5, 7]), 3, 7))", "[3,5]"]],
  arity: [3, 3],
  bind: (call) =>
    bindSubset(call, (sets, from, to) => keepWhere(keepWhere(sets, GREATER | EQUAL, from), LESS, to)),
};

export const bitmapSubsetLimit: ScalarFunction = {
  name: "bitmapSubsetLimit",
  summary: "The least integers of a bitmap from a given one on, up to a given count of them.",
  examples: [["bitmapToArray(bitmapSubsetLimit(bitmapBuild([7, 5, 3, 1]), 2, 2))", "[3,5]"]],
  arity: [3, 3],
  bind: (call) =>
    bindSubset(call, (sets, from, count) =>
      keepRun(inBitmapOrder(keepWhere(sets, GREATER | EQUAL, from), 0), undefined, count),
    ),
};

export const subBitmap: ScalarFunction = {
  name: "subBitmap",
  summary:
    "Skips some integers of a bitmap, in the order of `bitmapToArray`, and keeps a given count of the next.",
  examples: [["bitmapToArray(subBitmap(bitmapBuild([1, 3, 5, 7]), 1, 2))", "[3,5]"]],
  arity: [3, 3],
  bind: (call) => bindSubset(call, keepRun),
};

export const bitmapTransform: ScalarFunction = {
  name: "bitmapTransform",
  summary:
    "Replaces the integers of a bitmap that are in one array with those at the same positions in another.",
  examples: [["bitmapToArray(bitmapTransform(bitmapBuild([1, 2]), [2, 5], [9, 6]))", "[1,9]"]],
  arity: [3, 3],
  bind: (call) => {
    for (const index of [1, 2]) {
      if (!isMachineUnsigned(elementTypeOf(call, index)))
        badArgument(call, index, "an array of unsigned integers");
    }
    return bindBitmapOf(call, 1, (args, member) => {
      const narrow = (value: Value): bigint => wrapped(bigintOf(value), storageOf(member) as IntegerType);
      const [sets, from, to] = args.map((column) => valuesOf(spelledOut(call, column)) as Value[][]);
      const results = sets.map((set, row) =>
        replaced(...[set, from[row], to[row]].map((list) => list.map(narrow))),
      );
      return inBitmapOrder(columnOf(array(member), results) as ArrayColumn, 0);
    });
  },
};

/** The replacements are made in turn, so a later one may act on the result of an earlier one. */
function replaced(...[members, from, to]: bigint[][]): bigint[] {
  if (from.length !== to.length)
    fail("BAD_ARGUMENTS", "The arrays given to function bitmapTransform must have equal sizes");
  const set = new Set(members);
  for (const [i, old] of from.entries()) if (set.delete(old)) set.add(to[i]);
  return [...set];
}
