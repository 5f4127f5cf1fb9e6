/** Checks what casts and time functions claim about order against what they compute. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { storageBounds } from "../../../../core/builtins/cast/conversion.ts";
import { bindFunction } from "../../../../core/builtins/scalar/bind.ts";
import * as conversion from "../../../../core/builtins/scalar/conversion/index.ts";
import * as time from "../../../../core/builtins/scalar/time/index.ts";
import { columnOf, constantColumn, valuesOf } from "../../../../core/columns/convert.ts";
import * as t from "../../../../core/columns/types.ts";
import { compareValues } from "../../../../core/columns/value.ts";
import { defaultSettings } from "../../../../core/settings/index.ts";
import { scalarTypes } from "../../../support/arbitraries.ts";
import { unlessRefused } from "../../../support/refusals.ts";

const context = { settings: defaultSettings, startedAt: 0 };

/** Instants where something wraps or steps: the ends of types, a new year, and changes of the clocks below. */
const SECONDS = [
  ...[0, 2 ** 32, 65536 * 86400, -2208988800, 10413792000, 9223372036, 1704067200, 1706659200],
  ...[1710054000, 1730613600, 1289097060, 1541300400, 1550368800, 1712415600, 1728142200, 1325239200],
];
const ZONES = [
  "America/New_York",
  "America/St_Johns",
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Pacific/Apia",
];

const inputTypes = [
  ...[t.UInt8, t.Int16, t.UInt32, t.Int64, t.UInt64, t.Int128, t.Float32, t.Float64],
  ...[t.decimal(9, 2), t.decimal(38, 10), t.Date16, t.Date32, t.dateTime(), t.dateTime64(9)],
  ...ZONES.map((zone) => t.dateTime(zone)),
  t.dateTime64(3, "America/St_Johns"),
];

function landmarks(type) {
  const perWhole = 10n ** BigInt(type.scale ?? 0);
  if (t.isDate(type)) return SECONDS.map((seconds) => BigInt(Math.floor(seconds / 86400)));
  if (t.isDateTime(type)) return SECONDS.map((seconds) => BigInt(seconds) * perWhole);
  const powers = [7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n].flatMap((bits) => [2n ** bits, -(2n ** bits)]);
  return [0n, 120530n, 21474836n, ...powers].map((whole) => whole * perWhole);
}

/** Sorted runs of values around each landmark, from very close to far apart. */
async function runsOf(type) {
  const [min, max] = type.kind === "Float" ? [-(2n ** 70n), 2n ** 70n] : storageBounds(type);
  const spreads = t.isDate(type) ? [2, 40, 40000] : [2000, 100000, 3e6];
  const runAround = (landmark, spread) => {
    const reach = BigInt(spread) * 10n ** BigInt(type.scale ?? 0);
    const distances = fc.array(fc.bigInt({ min: -reach, max: reach }), { minLength: 9, maxLength: 9 });
    return fc.noBias(distances).map((chosen) => {
      const wholes = [...chosen, -1n, 0n]
        .map((distance) => landmark + distance)
        .filter((n) => n >= min && n <= max);
      const values = type.kind === "Float" ? wholes.map((value) => Number(value) + 0.5) : wholes;
      return valuesOf(columnOf(type, values)).sort(compareValues);
    });
  };
  const all = landmarks(type).flatMap((landmark) => spreads.map((spread) => runAround(landmark, spread)));
  const [runs] = await fc.sample(fc.tuple(...all), 1);
  // A whole run crosses its landmark, so some claims are made only for a half.
  const halves = runs.map((run, i) => (i % 2 ? run.slice(0, run.length / 2) : run.slice(run.length / 2)));
  const everything = runs.flat().sort(compareValues);
  const upperHalf = everything.slice(everything.length / 2);
  return [...runs, ...halves, everything, upperHalf].filter((run) => run.length > 1);
}

const text = (constant) => ({ type: t.Str, constant });
const whole = (constant) => ({ type: t.Int32, constant });
const X = undefined;

/** Lists of arguments, in which X is the one that varies. Each function is tried with all that it takes. */
function argumentLists(name) {
  if (name === "CAST") return scalarTypes.map((type) => [X, text(type.name)]);
  if (name === "dateTrunc") return t.intervalUnits.map((unit) => [text(unit), X]);
  if (name === "toStartOfInterval")
    return t.intervalUnits.map((unit) => [X, { type: t.interval(unit), constant: 7n }]);
  if (/Week$/.test(name)) return [0, 1, 2, 3, 8].map((mode) => [X, whole(mode)]);
  if (/^(add|subtract)/.test(name))
    return [
      [X, whole(1)],
      [{ type: t.Date16, constant: 5 }, X],
    ];
  return [[X], [X, whole(3)], [X, text("America/St_Johns")]];
}

function claimOf({ monotonic }, low, high) {
  return typeof monotonic === "function" ? monotonic(low, high) : monotonic;
}

function isKept(binding, args, values) {
  const columns = args.map(({ type, constant }) =>
    constant === undefined ? columnOf(type, values) : constantColumn(type, constant, values.length),
  );
  const results = valuesOf(binding.run(columns, values.length));
  return results.every((result, i) => i === 0 || compareValues(results[i - 1], result) <= 0);
}

const names = [conversion, time]
  .flatMap((family) => Object.values(family).flat())
  .map(({ name }) => name)
  .filter((name) => !/^(parse|reinterpret|accurate|_)|Or(Zero|Null|Default)$/.test(name));

test.each(inputTypes.map((type) => [type.name, type]))(
  "claims hold for %s",
  async (_name, type) => {
    const runs = await runsOf(type);
    const broken = [];
    let claims = 0;
    for (const name of names) {
      for (const list of argumentLists(name)) {
        const args = list.map((arg) => arg ?? { type });
        const binding = unlessRefused(() => bindFunction(name, args, context));
        if (!binding?.monotonic) continue;
        for (const values of runs.filter((run) => claimOf(binding, run[0], run.at(-1)))) {
          claims++;
          if (!isKept(binding, args, values))
            broken.push(`${name}(${list.map((arg) => arg?.constant ?? "x")}) on ${values}`);
        }
      }
    }
    expect(broken.slice(0, 5)).toEqual([]);
    expect(claims).toBeGreaterThan(100);
  },
  60000,
);

test.each([
  ["toYYYYMM", t.dateTime(), 1e9, 2e9],
  ["toDate", t.dateTime("Europe/Berlin"), 1.6e9, 1.7e9],
  ["toStartOfHour", t.dateTime64(3), 10n ** 12n, 2n * 10n ** 12n],
  ["toMonth", t.Date16, 19723, 20000],
  ["toHour", t.dateTime(), 86400, 100000],
  ["toUInt8", t.Int64, 3n, 200n],
  ["toString", t.Date16, 0, 65535],
])("%s lets an index be used", (name, type, low, high) => {
  expect(claimOf(bindFunction(name, [{ type }], context), low, high)).toBe("non-decreasing");
});
