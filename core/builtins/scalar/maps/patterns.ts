/** Matching the keys or the values of a map against a LIKE pattern. */
import { type ArrayColumn, type Column, NumberColumn } from "../../../columns/column.ts";
import { firstFlagged, ownersOf } from "../../../columns/offsets.ts";
import { truthMask } from "../../../columns/truth.ts";
import { isString, UInt8 } from "../../../columns/types.ts";
import { keepElements, spelledOut } from "../arrays/elements.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { nonZeroMask } from "../operands.ts";
import { keysAndValues, mapTypeOf } from "./entries.ts";

function bindMatches(
  call: Call,
  field: number,
  finish: (maps: ArrayColumn, matches: Uint8Array) => Column,
): Binding["run"] {
  const { key, value } = mapTypeOf(call, 0);
  const type = [key, value][field];
  if (!isString(type)) badArgument(call, 0, `a map whose ${field ? "values" : "keys"} are strings`);
  const like = bindFunction("like", [{ type }, call.args[1]], call.context);
  return ([column, patterns]) => {
    const maps = spelledOut(call, column);
    const texts = keysAndValues(maps)[field];
    return finish(maps, truthMask(like.run([texts, patterns.take(ownersOf(maps.offsets))], texts.length)));
  };
}

const SAMPLE = "map('ab', 'x', 'y', 'ac')";

export const mapPatterns = [
  { part: "Key", kept: "{'ab':'x'}" },
  { part: "Value", kept: "{'y':'ac'}" },
].flatMap(({ part, kept }, field): ScalarFunction[] => [
  {
    name: `mapContains${part}Like`,
    summary: `Tells whether some ${part.toLowerCase()} of a map matches a LIKE pattern.`,
    examples: [[`mapContains${part}Like(${SAMPLE}, 'a%')`, "1"]],
    arity: [2, 2],
    bind: (call) => ({
      type: UInt8,
      run: bindMatches(
        call,
        field,
        ({ offsets }, matches) => new NumberColumn(nonZeroMask(firstFlagged(offsets, matches))),
      ),
    }),
  },
  {
    name: `mapExtract${part}Like`,
    summary: `Keeps the entries of a map whose ${part.toLowerCase()} matches a LIKE pattern.`,
    examples: [[`mapExtract${part}Like(${SAMPLE}, 'a%')`, kept]],
    arity: [2, 2],
    bind: (call) => ({ type: mapTypeOf(call, 0), run: bindMatches(call, field, keepElements) }),
  },
]);
