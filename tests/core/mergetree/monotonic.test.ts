/** Pruning trusts every function that calls itself monotonic, so each claim is checked against its results. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { bindFunction } from "../../../core/builtins/scalar/bind.ts";
import { scalarFunctions } from "../../../core/builtins/scalar/registry.ts";
import { columnOf, constantColumn, valuesOf } from "../../../core/columns/convert.ts";
import * as t from "../../../core/columns/types.ts";
import { compareValues } from "../../../core/columns/value.ts";
import { scalarTypes, valueOfType } from "../../support/arbitraries.ts";
import { unlessRefused } from "../../support/refusals.ts";
import { range, storageContext } from "./storage.ts";

const context = storageContext();
// In 2010 this zone put its clocks back a minute after midnight, into the day before.
const ZONE = "America/St_Johns";
const CLOCK_CHANGE = 1289097060;

const constants = [
  { type: t.UInt8, constant: 3 },
  { type: t.Int8, constant: -2 },
  { type: t.Str, constant: ZONE },
  { type: t.interval("Month"), constant: 1n },
  { type: t.interval("Hour"), constant: 2n },
];

async function samplesOf(type) {
  const values = await fc.sample(valueOfType(type), { seed: 1, numRuns: 30 });
  const isBig = typeof values[0] === "bigint";
  const near = (middle, step, scale = 0) =>
    range(12, (i) => BigInt(middle + (i - 6) * step) * 10n ** BigInt(scale));
  if (t.isDateTime(type))
    values.push(...near(CLOCK_CHANGE, 45, type.scale), ...near(CLOCK_CHANGE, 40_000, type.scale));
  if (t.isDate(type)) values.push(...near(18262, 1), ...near(18292, 9), ...near(6, 1));
  if (t.isNumber(type) && type.kind !== "Bool") values.push(...near(0, 1), ...near(128, 45));
  const stored = valuesOf(
    columnOf(
      type,
      isBig ? values : values.map((value) => (typeof value === "bigint" ? Number(value) : value)),
    ),
  );
  return [...new Set(stored)].filter((value) => !Number.isNaN(value)).sort(compareValues);
}

/** The first two inputs between which the binding claims a direction that its results do not keep. */
function brokenClaim({ monotonic, run }, args, type, samples) {
  const runOn = (values) => {
    const column = (arg) =>
      arg.constant === undefined
        ? columnOf(type, values)
        : constantColumn(arg.type, arg.constant, values.length);
    return unlessRefused(() => valuesOf(run(args.map(column), values.length)));
  };
  const results = runOn(samples) ?? samples.map((value) => runOn([value])?.[0]);
  const isOrdinary = (i) => results[i] !== undefined && results[i] !== null && !Number.isNaN(results[i]);
  const known = [...samples.keys()].filter(isOrdinary);
  for (const [place, low] of known.entries()) {
    for (const high of [1, 3, 9, 27].flatMap((distance) => known[place + distance] ?? [])) {
      const direction = typeof monotonic === "string" ? monotonic : monotonic(samples[low], samples[high]);
      if (!direction) continue;
      const wrongWay = direction === "non-decreasing" ? -1 : 1;
      const inside = results.slice(low, high + 1).filter((result) => result !== undefined);
      const breaks = (result, i) => i > 0 && compareValues(result, inside[i - 1]) === wrongWay;
      if (inside.some(breaks)) return `${samples[low]} to ${samples[high]}`;
    }
  }
  return undefined;
}

test("every claim of monotonicity holds", async () => {
  const broken = [];
  let claims = 0;
  for (const type of [...scalarTypes, t.dateTime(ZONE), t.dateTime64(3, ZONE)]) {
    const samples = await samplesOf(type);
    const shapes = [[{ type }], ...constants.map((other) => [{ type }, other]), [constants[0], { type }]];
    for (const { name, arity, lambdaParameters, uses } of scalarFunctions.all()) {
      for (const args of shapes) {
        if (lambdaParameters || uses || args.length < arity[0] || args.length > arity[1]) continue;
        const binding = unlessRefused(() => bindFunction(name, args, context));
        if (!binding?.monotonic) continue;
        claims++;
        const span = brokenClaim(binding, args, type, samples);
        if (span) broken.push(`${name}(${args.map((arg) => arg.constant ?? arg.type.name)}) from ${span}`);
      }
    }
  }
  expect(broken).toEqual([]);
  expect(claims).toBeGreaterThan(500);
});
