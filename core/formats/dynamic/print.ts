/** The text of Dynamic, Variant and JSON values. */
import { DictionaryColumn, type PlainColumn, type StringColumn } from "../../columns/column.ts";
import { stringsOf, valuesOf } from "../../columns/convert.ts";
import { dynamic } from "../../columns/dynamic-types.ts";
import { type JsonType, Str } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { type Indentation, JsonStyle } from "../json/print.ts";
import { NEWLINE } from "../text/ascii.ts";
import { joinItems, joinTexts, printIn, replaceRows, type Style } from "../text/compose.ts";
import { quoteForJson } from "../text/escape.ts";
import { allEntries, numbered } from "./entries.ts";
import { gathered, hasTag, membersOf, NULL_TAG } from "./mixed.ts";

/** Each value as its own type prints. */
export function printMixed(style: Style, mixed: PlainColumn): StringColumn {
  const texts = membersOf(mixed).map(({ type, rows, values }) => ({
    rows,
    values: printIn(style, type, values),
  }));
  return replaceRows(
    gathered(Str, texts, mixed.length) as StringColumn,
    hasTag(mixed, NULL_TAG),
    style.nullText,
  );
}

/** Stands for the path before a row's first, and after its last. */
const EDGE = -1;

/** What stands between two values depends only on their paths, so it is worked out once for each pair. */
export function printObjects(
  type: JsonType,
  json: PlainColumn,
  settings: Settings,
  indentation?: Indentation,
): StringColumn {
  const { offsets, paths, values } = allEntries(type, json);
  const { names, ids } = numbered(paths);
  const keys = names.map((name) => keysOf(name, settings));
  const joints = new Joints(keys, indentation);
  const [before, ends] = [new Uint32Array(ids.length), new Uint32Array(json.length)];
  for (let row = 0; row < json.length; row++) {
    let previous = EDGE;
    for (let at = offsets[row]; at < offsets[row + 1]; previous = ids[at++])
      before[at] = joints.between(previous, ids[at]);
    ends[row] = joints.between(previous, EDGE);
  }

  let texts = printIn(new JsonStyle(settings, indentation), dynamic(), values);
  if (indentation && texts.bytes.includes(NEWLINE)) {
    const indent = (text: string, at: number): string =>
      text.replaceAll("\n", `\n${indentation.step.repeat(keys[ids[at]].length)}`);
    texts = stringsOf((valuesOf(texts) as string[]).map(indent));
  }
  const dictionary = stringsOf(joints.texts);
  const items = joinTexts([new DictionaryColumn(dictionary, before), texts], ids.length);
  return joinTexts(
    [joinItems(items, offsets, ["", "", ""]), new DictionaryColumn(dictionary, ends)],
    json.length,
  );
}

function keysOf(path: string, settings: Settings): string[] {
  const keys = path
    .split(".")
    .map((key) => (settings.json_type_escape_dots_in_keys ? key.replaceAll("%2E", ".") : key));
  return valuesOf(
    quoteForJson(stringsOf(keys), settings.output_format_json_escape_forward_slashes),
  ) as string[];
}

class Joints {
  readonly texts: string[] = [];
  /** For each path, its keys in quotes. */
  readonly #keys: readonly (readonly string[])[];
  readonly #indentation: Indentation | undefined;
  readonly #known = new Map<number, number>();

  constructor(keys: readonly (readonly string[])[], indentation: Indentation | undefined) {
    this.#keys = keys;
    this.#indentation = indentation;
  }

  /** A position in `texts`. */
  between(previous: number, next: number): number {
    const pair = (previous + 1) * (this.#keys.length + 1) + next + 1;
    let position = this.#known.get(pair);
    if (position === undefined) {
      position = this.texts.push(this.#spell(this.#keys[previous] ?? [], this.#keys[next] ?? [])) - 1;
      this.#known.set(pair, position);
    }
    return position;
  }

  /** Closes the objects that only the one path is in, and opens those of the other. */
  #spell(from: readonly string[], to: readonly string[]): string {
    let common = 0;
    while (common < Math.min(from.length, to.length) - 1 && from[common] === to[common]) common++;
    let text = from.length === 0 ? "{" : "";
    for (let depth = from.length - 1; depth > common; depth--) text += `${this.#newLine(depth)}}`;
    if (to.length === 0)
      return `${text}${from.length === 0 && this.#indentation ? "\n" : ""}${this.#newLine(0)}}`;
    const colon = this.#indentation ? ": " : ":";
    const opened = to.slice(common).map((key, i) => this.#newLine(common + i + 1) + key + colon);
    return text + (from.length > 0 ? "," : "") + opened.join("{");
  }

  #newLine(depth: number): string {
    return this.#indentation ? `\n${this.#indentation.margin}${this.#indentation.step.repeat(depth)}` : "";
  }
}
