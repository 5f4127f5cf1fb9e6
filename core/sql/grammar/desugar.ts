/** The calls that ClickHouse makes of special syntax. Column names are spelled from these. */
import { textToByteString } from "../../columns/bytes.ts";
import { type IntervalUnit, intervalUnits } from "../../columns/types.ts";
import type { Call, Expression, Position, Subquery, TypeNode } from "../ast/expression.ts";
import { call, identifier, numberLiteral, operator, select, star, stringLiteral } from "../build.ts";
import { printType } from "../print.ts";

export function cast(at: Position, value: Expression, type: TypeNode): Call {
  return call(at, "CAST", [value, stringLiteral(type.at, textToByteString(printType(type)))]);
}

/** `groupConcat(x, ',')` is `groupConcat(',')(x)`. Any other call stays as it is. */
export function withSeparatorAsParameter(given: Call): Call {
  const [value, separator, ...more] = given.args;
  const isConcat = /^(group_?concat|string_agg)(Distinct)?$/i.test(given.name);
  if (!isConcat || separator?.kind !== "literal" || more.length > 0) return given;
  return { ...given, args: [value], parameters: [separator, ...(given.parameters?.slice(1) ?? [])] };
}

export function between(at: Position, negated: boolean, [value, low, high]: readonly Expression[]): Call {
  const [both, lowTest, highTest] = negated
    ? ["or", "less", "greater"]
    : ["and", "greaterOrEquals", "lessOrEquals"];
  return operator(at, both, [operator(at, lowTest, [value, low]), operator(at, highTest, [value, high])]);
}

/** `left = ANY (SELECT ...)` and its relatives. */
export function quantified(name: string, isAll: boolean, left: Expression, right: Subquery): Call {
  const { at, query } = right;
  const reduced = (aggregate: string): Subquery => ({
    kind: "subquery",
    at,
    query: select(at, {
      columns: [call(at, aggregate, [star(at)])],
      from: { kind: "source", source: { kind: "subquery", query }, final: false },
    }),
  });
  if (name === "equals") return operator(at, "in", [left, isAll ? reduced("singleValueOrNull") : right]);
  if (name === "notEquals")
    return operator(at, "notIn", [left, isAll ? right : reduced("singleValueOrNull")]);
  return operator(at, name, [left, reduced(name.startsWith("greater") === isAll ? "max" : "min")]);
}

/** `left > ALL ([1, 2])` and its relatives. */
export function quantifiedArray(name: string, isAll: boolean, left: Expression, array: Expression): Call {
  const { at } = array;
  const body = operator(at, name, [left, identifier(at, "_a")]);
  return call(at, isAll ? "arrayAll" : "arrayExists", [
    { kind: "lambda", at, parameters: ["_a"], body },
    array,
  ]);
}

const UNIT_ABBREVIATIONS: Record<IntervalUnit, readonly string[]> = {
  Nanosecond: ["NS"],
  Microsecond: ["MCS"],
  Millisecond: ["MS"],
  Second: ["SS", "S"],
  Minute: ["MI", "N"],
  Hour: ["HH", "H"],
  Day: ["DD", "D"],
  Week: ["WK", "WW"],
  Month: ["MM", "M"],
  Quarter: ["QQ", "Q"],
  Year: ["YYYY", "YY"],
};

const unitsByWord = new Map(
  intervalUnits.flatMap((unit) => {
    const name = unit.toUpperCase();
    return [name, `${name}S`, `SQL_TSI_${name}`, ...UNIT_ABBREVIATIONS[unit]].map(
      (word) => [word, unit] as const,
    );
  }),
);

/** The unit that a word in capitals names, if any. */
export function unitNamed(word: string): IntervalUnit | undefined {
  return unitsByWord.get(word);
}

export function interval(at: Position, unit: IntervalUnit, count: Expression): Call {
  return call(at, `toInterval${unit}`, [count]);
}

/** `INTERVAL '1 day 2 hours'`. Undefined when the text is not of that form. */
export function intervalFromText(at: Position, text: string): Call | undefined {
  const words = text.trim().toUpperCase().split(/\s+/);
  const parts: Call[] = [];
  for (let i = 0; i < words.length; i += 2) {
    const count = /^([+-]?)(\d+(?:\.\d+)?)$/.exec(words[i]);
    const unit = unitNamed(words[i + 1] ?? "");
    if (!count || !unit) return undefined;
    parts.push(interval(at, unit, numberLiteral(at, count[2], count[1] === "-")));
  }
  return parts.length === 1 ? parts[0] : operator(at, "tuple", parts);
}

type Extractor = (at: Position, time: Expression) => Call;

const through =
  (name: string): Extractor =>
  (at, time) =>
    call(at, name, [time]);

/** Centuries and millennia start in a year that ends in 1. */
const era =
  (years: string): Extractor =>
  (at, time) => {
    const one = numberLiteral(at, "1");
    const elapsed = call(at, "minus", [call(at, "toYear", [time]), one]);
    return call(at, "plus", [call(at, "intDiv", [elapsed, numberLiteral(at, years)]), one]);
  };

const EXTRACTORS: Record<string, Extractor> = {
  Day: through("toDayOfMonth"),
  Week: through("toISOWeek"),
  EPOCH: through("toUnixTimestamp"),
  DOY: through("toDayOfYear"),
  ISODOW: through("toDayOfWeek"),
  ISOYEAR: through("toISOYear"),
  DOW: (at, time) => call(at, "toDayOfWeek", [time, numberLiteral(at, "2")]),
  DECADE: (at, time) => call(at, "intDiv", [call(at, "toYear", [time]), numberLiteral(at, "10")]),
  CENTURY: era("100"),
  MILLENNIUM: era("1000"),
};

/** What `EXTRACT(word FROM time)` does, if the word names a part of a time. */
export function extractorNamed(word: string): Extractor | undefined {
  const unit = unitNamed(word);
  return EXTRACTORS[unit ?? word] ?? (unit && through(`to${unit}`));
}
