/** The combinators that aggregate what arrays and maps hold. */
import { ArrayColumn, NumberColumn, plain } from "../../../columns/column.ts";
import { array, type DataType, map, UInt32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { type AggregateCall, badArgument, type Combinator, elementTypesOf } from "../function.ts";
import { mappedArrays } from "../functions/maps.ts";
import { elementsOf, fieldsOf, preparing, zipElements } from "../rows.ts";
import { bindKeyed } from "../states/keyed.ts";

function elementTypes(call: AggregateCall): DataType[] {
  if (call.args.length > 0) return elementTypesOf(call);
  return fail("TOO_FEW_ARGUMENTS_FOR_FUNCTION", `Aggregate function ${call.name} needs an array`);
}

export const arrayCombinator: Combinator = {
  suffix: "Array",
  summary: "Takes arrays, and aggregates all their elements.",
  examples: [["SELECT sumArray([number, 10]) FROM numbers(3)", "33"]],
  repeats: true,
  bind: (call, inner) =>
    preparing(inner.bind(elementTypes(call)), (groups, args) => zipElements(call.name, groups, args)),
};

export const forEachCombinator: Combinator = {
  suffix: "ForEach",
  summary: "Takes arrays, and gives an array with the aggregate of the elements at each position.",
  examples: [["SELECT sumForEach(range(number)) FROM numbers(4)", "[0,2,2]"]],
  bind(call, inner) {
    const bound = inner.bind(elementTypes(call));
    return bindKeyed({
      type: array(bound.type),
      key: UInt32,
      inner: [bound],
      rows: (given, columns) => {
        const arrays = columns.map(plain) as ArrayColumn[];
        const [groups, elements] = zipElements(call.name, given, arrays);
        return { groups, keys: new NumberColumn(positionsIn(arrays[0].offsets)), args: [elements] };
      },
      results: ({ elements, offsets }) => new ArrayColumn(fieldsOf(elements)[1], offsets),
    });
  },
};

function positionsIn(offsets: Uint32Array): Uint32Array {
  const positions = new Uint32Array(offsets[offsets.length - 1]);
  for (let row = 0, at = 0; at < positions.length; row++) {
    for (; at < offsets[row + 1]; at++) positions[at] = at - offsets[row];
  }
  return positions;
}

export const mapCombinator: Combinator = {
  suffix: "Map",
  summary:
    "Takes a Map, and gives a Map with the aggregate of each key's values. Given arrays, sumMap is sumMappedArrays, and so for min and max.",
  examples: [["SELECT avgMap(map(number % 2, number)) FROM numbers(4)", "{0:1,1:2}"]],
  bind(call, inner) {
    const [argument] = call.args;
    const takesArrays = argument?.kind === "Tuple" || (argument?.kind === "Array" && call.args.length > 1);
    const ofArrays = takesArrays && mappedArrays.find(({ name }) => name === `${inner.name}MappedArrays`);
    if (ofArrays) return ofArrays.bind(call);
    if (argument && argument.kind !== "Map") badArgument(call, 0, "a Map");
    if (call.args.length !== 1)
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} takes one Map`);
    const bound = inner.bind([argument.value]);
    return bindKeyed({
      type: map(argument.key, bound.type),
      key: argument.key,
      inner: [bound],
      rows: (given, [maps]) => {
        const [groups, pairs] = elementsOf(given, maps);
        const [keys, values] = fieldsOf(pairs);
        return { groups, keys, args: [[values]] };
      },
      results: (slots) => slots,
    });
  },
};
