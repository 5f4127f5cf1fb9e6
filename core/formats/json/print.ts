/** Values as JSON. */
import {
  type ArrayColumn,
  DictionaryColumn,
  type NumberColumn,
  type PlainColumn,
  type StringColumn,
  type TupleColumn,
} from "../../columns/column.ts";
import { stringsOf } from "../../columns/convert.ts";
import { isBig } from "../../columns/layout.ts";
import { baseType, type DataType, isComposite, type MapType, type TupleType } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { printObjects } from "../dynamic/print.ts";
import { printName } from "../rows/write.ts";
import {
  inQuotes,
  joinItems,
  joinTexts,
  listed,
  type Marks,
  printIn,
  replaceRows,
  type Style,
} from "../text/compose.ts";
import { quoteForJson } from "../text/escape.ts";
import { isBare, needsEscaping, PRETTY_NULL, plainStyle } from "../text/print.ts";
import { printScalars } from "../text/print-scalar.ts";

/** Every value as a string that holds its plain text. */
export function stringsStyle(settings: Settings): Style {
  const { print } = plainStyle(settings);
  return {
    nullText: `"${PRETTY_NULL}"`,
    print: (type, column) =>
      quoteForJson(print(type, column), settings.output_format_json_escape_forward_slashes),
  };
}

/** Where a value stands when it is spread over lines. */
export interface Indentation {
  readonly margin: string;
  readonly step: string;
}

/** Without indentation, a value takes one line and no spaces. */
export class JsonStyle implements Style {
  readonly nullText = "null";
  readonly #settings: Settings;
  readonly #indentation: Indentation | undefined;

  constructor(settings: Settings, indentation?: Indentation) {
    this.#settings = settings;
    this.#indentation = indentation;
  }

  print(type: DataType, column: PlainColumn): StringColumn {
    if (type.kind === "Array") return this.#printArrays(type.element, column as ArrayColumn);
    if (type.kind === "Tuple") return this.#printTuples(type, column as TupleColumn);
    if (type.kind === "Map") return this.#printMaps(type, column as ArrayColumn);
    if (type.kind === "JSON") return printObjects(type, column, this.#settings, this.#indentation);
    return printJsonScalars(type, column, this.#settings);
  }

  #printArrays(element: DataType, { elements, offsets }: ArrayColumn): StringColumn {
    const isFlat = !isComposite(baseType(element)) && baseType(element).kind !== "JSON";
    const items = printIn(this.#inner(), element, elements);
    return isFlat ? joinItems(items, offsets, ["[", ",", "]"]) : this.#joinLists(items, offsets, "[", "]");
  }

  #printTuples({ elements, names }: TupleType, { fields, length }: TupleColumn): StringColumn {
    const cells = fields.map((field, i) => printIn(this.#inner(), elements[i], field));
    if (!names || !this.#settings.output_format_json_named_tuples_as_objects) {
      return joinTexts(listed(cells, this.#marks("[", "]", fields.length === 0)), length);
    }
    const labels = names.map((name) => printName(this, name) + this.#colon());
    return joinTexts(listed(cells, this.#marks("{", "}"), labels), length);
  }

  #printMaps(type: MapType, { elements, offsets }: ArrayColumn): StringColumn {
    const [keys, values] = (elements as TupleColumn).fields;
    const keyTexts = printIn(stringsStyle(this.#settings), type.key, keys);
    const pairs = joinTexts(
      [keyTexts, this.#colon(), printIn(this.#inner(), type.value, values)],
      elements.length,
    );
    return this.#joinLists(pairs, offsets, "{", "}");
  }

  #joinLists(items: StringColumn, offsets: Uint32Array, open: string, close: string): StringColumn {
    const isEmpty = new Uint8Array(offsets.length - 1);
    for (let row = 0; row < isEmpty.length; row++) isEmpty[row] = Number(offsets[row] === offsets[row + 1]);
    const lists = joinItems(items, offsets, this.#marks(open, close));
    return this.#indentation ? replaceRows(lists, isEmpty, open + close) : lists;
  }

  #inner(): JsonStyle {
    if (!this.#indentation) return this;
    const { margin, step } = this.#indentation;
    return new JsonStyle(this.#settings, { margin: margin + step, step });
  }

  #marks(open: string, close: string, isEmpty = false): Marks {
    if (!this.#indentation) return [open, ",", close];
    const { margin, step } = this.#indentation;
    return [`${open}\n${isEmpty ? "" : margin + step}`, `,\n${margin}${step}`, `\n${margin}${close}`];
  }

  #colon(): string {
    return this.#indentation ? ": " : ":";
  }
}

function printJsonScalars(type: DataType, column: PlainColumn, settings: Settings): StringColumn {
  const text = printScalars(type, column, type.kind === "Bool" ? {} : settings);
  if (needsEscaping(type)) return quoteForJson(text, settings.output_format_json_escape_forward_slashes);
  const shown = isBare(type) && !isQuotedNumber(type, settings) ? text : inQuotes(text, '"');
  if (type.kind !== "Float") return shown;
  const notFinite = notFiniteMask(new Float64Array((column as NumberColumn).values as Float32Array));
  if (!settings.output_format_json_quote_denormals) return replaceRows(shown, notFinite, "null");
  if (shown !== text) return shown;
  const quote = new DictionaryColumn(stringsOf(["", '"']), new Uint32Array(notFinite));
  return joinTexts([quote, text, quote], text.length);
}

function isQuotedNumber(type: DataType, settings: Settings): boolean {
  if (type.kind === "Decimal") return settings.output_format_json_quote_decimals;
  if (type.kind === "Float") return type.bits === 64 && settings.output_format_json_quote_64bit_floats;
  return isBig(type) && settings.output_format_json_quote_64bit_integers;
}

function notFiniteMask(values: Float64Array): Uint8Array {
  const mask = new Uint8Array(values.length);
  for (let row = 0; row < mask.length; row++) mask[row] = Number.isFinite(values[row]) ? 0 : 1;
  return mask;
}
