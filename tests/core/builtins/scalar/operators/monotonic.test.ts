/** Pruning trusts these claims, so each is checked against what the function really gives. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../../../core/columns/types.ts";
import { compareValues } from "../../../../../core/columns/value.ts";
import { scalarTypes, valueOfType } from "../../../../support/arbitraries.ts";
import { apply } from "../../../../support/functions.ts";
import { unlessRefused } from "../../../../support/refusals.ts";

const numberType = fc.constantFrom(...scalarTypes.filter(t.isNumber));
const keyType = fc.oneof(
  { weight: 4, arbitrary: numberType },
  fc.constantFrom(t.Date16, t.Date32, t.dateTime(), t.IPv4),
);

const ascending = keyType.chain((type) =>
  fc
    .array(
      valueOfType(type).filter((value) => !Number.isNaN(value)),
      { minLength: 3, maxLength: 6 },
    )
    .map((values) => ({ type, values: values.toSorted(compareValues) })),
);
const anyConstant = numberType.chain((type) => valueOfType(type).map((constant) => ({ type, constant })));
const smallConstant = fc.integer({ min: -4, max: 4 }).map((constant) => ({ type: t.Int8, constant }));

const alone = ascending.map((key) => [key]);
const withPlaces = fc.tuple(ascending, smallConstant);
const withConstant = fc
  .tuple(ascending, fc.oneof(anyConstant, smallConstant), fc.boolean())
  .map(([key, constant, keyIsFirst]) => (keyIsFirst ? [key, constant] : [constant, key]));

test.each([
  ...["plus", "minus", "multiply", "divide", "intDiv", "intDivOrZero"].map((name) => [name, withConstant]),
  ...["negate", "abs", "sign"].map((name) => [name, alone]),
  ...["round", "floor", "ceil", "trunc"].map((name) => [name, withPlaces]),
])("%s moves in the direction that it claims", async (name, argumentLists) => {
  let claims = 0;
  const holds = (args) => {
    const { monotonic, values } = unlessRefused(() => apply(name, ...args)) ?? {};
    const keys = args.find((arg) => arg.values).values;
    const direction = typeof monotonic === "function" ? monotonic(keys[0], keys.at(-1)) : monotonic;
    if (!direction) return true;
    claims++;
    const rising = direction === "non-decreasing" ? values : values.toReversed();
    return rising.every((value, i) => i === 0 || rising[i - 1] <= value);
  };
  await fc.assert(fc.property(argumentLists, holds), { numRuns: 600 });
  expect(claims).toBeGreaterThan(50);
});
