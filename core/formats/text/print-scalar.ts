/** The bare text of every type that has no parts. */
import { textToByteString } from "../../columns/bytes.ts";
import type { NumberColumn, PlainColumn, StringColumn, WideColumn } from "../../columns/column.ts";
import { stringsOf, valuesOf } from "../../columns/convert.ts";
import { timeZone } from "../../columns/time/time-zone.ts";
import type { DataType, DateTime64Type, DateTimeType, EnumType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { NumberArray } from "../../kernels/element.ts";
import { printFloats, printIntegers, printTimes } from "../../kernels/text-numbers.ts";
import { defaultSettings, type Settings } from "../../settings/index.ts";
import { printObjects } from "../dynamic/print.ts";
import { printIPv4, printIPv6 } from "./addresses.ts";
import { joinTexts, textColumn } from "./compose.ts";
import { printUuids } from "./uuid.ts";

export type PrintSettings = Partial<
  Pick<
    Settings,
    | "date_time_output_format"
    | "output_format_decimal_trailing_zeros"
    | "bool_true_representation"
    | "bool_false_representation"
  >
>;

export function printScalars(type: DataType, column: PlainColumn, settings: PrintSettings): StringColumn {
  const { values } = column as NumberColumn;
  switch (type.kind) {
    case "String":
    case "AggregateFunction":
    case "FixedString":
      return column as StringColumn;
    case "Integer":
    case "Interval":
    case "Nothing":
      return printScaled(column, 0, false);
    case "Decimal":
      return printScaled(column, type.scale, settings.output_format_decimal_trailing_zeros ?? false);
    case "Float":
      return textColumn(printFloats(values));
    case "Bool":
      return printBools(values as Uint8Array, settings);
    case "Enum":
      return printEnums(type, values);
    case "Date":
    case "Date32":
      return textColumn(printTimes(values));
    case "DateTime":
    case "DateTime64":
      return printDateTimes(type, values, settings);
    case "UUID":
      return printUuids(column as WideColumn);
    case "IPv4":
      return stringsOf((valuesOf(column) as number[]).map(printIPv4));
    case "IPv6":
      return stringsOf((valuesOf(column) as string[]).map(printIPv6));
    case "JSON":
      return printObjects(type, column, { ...defaultSettings, ...settings });
    default:
      return fail("LOGICAL_ERROR", `Internal error: ${type.name} has parts`);
  }
}

function printScaled(column: PlainColumn, scale: number, keepZeros: boolean): StringColumn {
  if (column.kind === "number") return textColumn(printIntegers(column.values, scale, keepZeros));
  return stringsOf((valuesOf(column) as bigint[]).map((units) => printWide(units, scale, keepZeros)));
}

function printWide(units: bigint, scale: number, keepZeros: boolean): string {
  if (scale === 0) return String(units);
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const text = `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return keepZeros ? text : text.replace(/\.?0*$/, "");
}

function printBools(values: Uint8Array, settings: PrintSettings): StringColumn {
  const words = [settings.bool_false_representation ?? "false", settings.bool_true_representation ?? "true"];
  const codes = new Uint32Array(values.length);
  for (let row = 0; row < codes.length; row++) codes[row] = values[row] ? 1 : 0;
  return stringsOf(words.map(textToByteString)).take(codes);
}

/** A value without a label, such as may lie under a NULL, comes out empty. */
function printEnums({ entries }: EnumType, values: NumberArray): StringColumn {
  const lowest = entries[0].value;
  const codeOf = new Uint32Array(entries[entries.length - 1].value - lowest + 1);
  for (const [i, { value }] of entries.entries()) codeOf[value - lowest] = i + 1;
  const numbers = new Int32Array(values as Int16Array);
  const codes = new Uint32Array(numbers.length);
  for (let row = 0; row < codes.length; row++) codes[row] = codeOf[numbers[row] - lowest] ?? 0;
  return stringsOf(["", ...entries.map(({ label }) => label)]).take(codes);
}

function printDateTimes(
  type: DateTimeType | DateTime64Type,
  values: NumberArray,
  settings: PrintSettings,
): StringColumn {
  const scale = type.kind === "DateTime64" ? type.scale : 0;
  switch (settings.date_time_output_format) {
    case "unix_timestamp":
      return textColumn(printIntegers(values, scale, true));
    case "iso":
      return joinTexts([textColumn(printTimes(values, { scale, separator: "T" })), "Z"], values.length);
    default:
      return textColumn(printTimes(values, { scale, separator: " ", shifts: zoneShifts(type, values) }));
  }
}

function zoneShifts(type: DateTimeType | DateTime64Type, values: NumberArray): Int32Array | undefined {
  const zone = timeZone(type.zone);
  if (zone.fixedOffset === 0) return undefined;
  const shifts = new Int32Array(values.length);
  if (zone.fixedOffset !== undefined) return shifts.fill(zone.fixedOffset);
  const seconds =
    type.kind === "DateTime" ? new Float64Array(values as Uint32Array) : wholeSeconds(values, type.scale);
  for (let row = 0; row < shifts.length; row++) shifts[row] = zone.offsetAt(seconds[row]);
  return shifts;
}

function wholeSeconds(values: NumberArray, scale: number): Float64Array {
  const ticks = values as BigInt64Array;
  const unit = 10n ** BigInt(scale);
  const seconds = new Float64Array(ticks.length);
  for (let row = 0; row < seconds.length; row++) {
    seconds[row] = Number(ticks[row] / unit) - (ticks[row] % unit < 0n ? 1 : 0);
  }
  return seconds;
}
