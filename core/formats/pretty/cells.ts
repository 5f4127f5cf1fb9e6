/** Values as people read them. Everything here is text, not byte strings. */
import { byteStringToText } from "../../columns/bytes.ts";
import type { Column } from "../../columns/column.ts";
import { stringsOf, valuesOf } from "../../columns/convert.ts";
import { baseType, type DataType, isTemporal } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { JsonStyle } from "../json/print.ts";
import { printEncoded, type Style } from "../text/compose.ts";
import { PRETTY_NULL, plainStyle } from "../text/print.ts";

export function cellTexts(
  type: DataType,
  column: Column,
  settings: Settings,
  tuplesAsJson: boolean,
): string[] {
  const style = plainStyle(settings, PRETTY_NULL, tuplesAsJson ? jsonTuples(settings) : undefined);
  return (valuesOf(printEncoded(style, type, column)) as string[]).map(byteStringToText);
}

/** Values of type JSON, spread over lines. */
export function objectTexts(type: DataType, column: Column, settings: Settings): string[] {
  const json = new JsonStyle(settings, { margin: "", step: "    " });
  const style: Style = { nullText: PRETTY_NULL, print: (own, values) => json.print(own, values) };
  return (valuesOf(printEncoded(style, type, column)) as string[]).map(byteStringToText);
}

/** Indented by one more space than its depth, except for the last brace. */
function jsonTuples(settings: Settings): Style {
  const json = new JsonStyle(settings, { margin: " ", step: " " });
  return {
    nullText: json.nullText,
    print: (type, column) =>
      stringsOf((valuesOf(json.print(type, column)) as string[]).map((text) => text.replace(/ (.)$/, "$1"))),
  };
}

function isQuantity(type: DataType): boolean {
  return ["Integer", "Float", "Decimal"].includes(baseType(type).kind);
}

export function isRightAligned(type: DataType): boolean {
  return isQuantity(type) || isTemporal(baseType(type)) || baseType(type).kind === "Interval";
}

const MAGNITUDES = [
  "",
  ..."thousand million billion trillion quadrillion quintillion sextillion septillion octillion nonillion decillion".split(
    " ",
  ),
];

/** A remark such as ` -- 1.23 million` for a large number, or nothing. */
export function sizeTip(type: DataType, text: string, settings: Settings): string {
  const threshold = settings.output_format_pretty_single_large_number_tip_threshold;
  let value = Number(text);
  if (!(threshold > 0 && isQuantity(type) && Math.abs(value) > threshold)) return "";
  for (const magnitude of MAGNITUDES) {
    if (Math.abs(value) < 1000) return ` -- ${value.toFixed(2)} ${magnitude}`.trimEnd();
    value /= 1000;
  }
  return "";
}

/** Terminal colours, or the lack of them. */
export class Palette {
  readonly #isOn: boolean;

  /** The output is never known to be a terminal, so `auto` means no colour. */
  constructor(settings: Settings, isAllowed: boolean) {
    this.#isOn = isAllowed && ["1", "true"].includes(settings.output_format_pretty_color);
  }

  name(text: string): string {
    return this.#paint("\x1b[1m", text);
  }

  remark(text: string): string {
    return this.#paint("\x1b[90m", text);
  }

  cut(text: string): string {
    return this.#paint("\x1b[31;1m", text);
  }

  /** Marks the thousands of a number, and the spaces that end anything else. */
  value(type: DataType, text: string): string {
    if (!this.#isOn) return text;
    if (isQuantity(type)) return text.replace(/^-?\d{5,}/, (digits) => this.#markThousands(digits));
    const visible = text.trimEnd();
    return visible + this.#paint("\x1b[31m\x1b[4m", text.slice(visible.length));
  }

  #markThousands(digits: string): string {
    return digits.replace(/\d(?=(\d{3})+$)/g, (digit) => this.#paint("\x1b[4m", digit));
  }

  #paint(code: string, text: string): string {
    return this.#isOn && text ? `${code}${text}\x1b[0m` : text;
  }
}
