/**
 * The names of subcolumns, which are steps joined by dots. A step may be a mark and a name in backquotes:
 * ":`Int64`" picks a type, "^`a`" an object, and "@`a`" a value or an object.
 */
import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { isMixed, type MixedType, nestedJsonType } from "../../../columns/dynamic-types.ts";
import { backquote } from "../../../columns/quote.ts";
import { baseType, type DataType, isNullable, type JsonType } from "../../../columns/types.ts";
import { QueryError } from "../../../errors.ts";
import { memberIndex } from "../../../formats/dynamic/binary.ts";
import type { Selector } from "../../../formats/dynamic/subcolumns.ts";
import { parseType } from "../../../sql/data-type.ts";

const MARKED = /^([:^@])`(.*)`$/s;
const STEP = /(?<=^|\.)(?:[:^@]`(?:[^`\\]|\\.)*`(?=\.|$)|[^.]*)/gs;

/** One call that leads part of the way, and the steps that are left. */
export interface Piece {
  readonly function: string;
  /** A second, constant argument. */
  readonly argument?: string;
  /** What getSubcolumn takes from a JSON, or else from a Dynamic or a Variant. */
  readonly selector?: Selector;
  readonly member?: DataType;
  readonly rest: readonly string[];
}

export function stepsIn(name: string): string[] {
  return name.match(STEP) ?? [];
}

export function unmarked(step: string): { mark?: string; name: string } {
  const [, mark, quoted] = MARKED.exec(step) ?? [];
  return mark ? { mark, name: quoted.replace(/\\([`\\])/g, "$1") } : { name: step };
}

/** The type under any arrays. */
export function subjectOf(type: DataType): DataType {
  const base = baseType(type);
  return base.kind === "Array" ? subjectOf(base.element) : base;
}

export function firstPiece(type: DataType, steps: readonly string[]): Piece | undefined {
  const [[step, ...rest], { kind }, subject] = [steps, type, subjectOf(type)];
  if (subject.kind === "Tuple" && subject.names?.includes(step))
    return { function: "tupleElement", argument: step, rest };
  if (step === "null" && isNullable(type)) return { function: "isNull", rest };
  if (step === "size0" && (kind === "Array" || kind === "Map")) return { function: "length", rest };
  if (step === "keys" && kind === "Map") return { function: "mapKeys", rest };
  if (step === "values" && kind === "Map") return { function: "mapValues", rest };
  if (subject.kind === "JSON") return pathPiece(subject, stepsIn(steps.join(".")));
  return isMixed(subject) ? memberPiece(subject, step, rest) : undefined;
}

function pathPiece(type: JsonType, steps: readonly string[]): Piece | undefined {
  const { mark, name } = unmarked(steps[0]);
  if (mark === ":") return undefined;
  const end = steps.findIndex((step, i) => i > 0 && MARKED.test(step));
  const keys = [name, ...steps.slice(1, end < 0 ? undefined : end)];
  const count = mark ? keys.length : keysOfPath(type, keys);
  const path = keys.slice(0, count).join(".");
  const takes = mark === "^" ? "object" : mark ? "either" : "value";
  const selector = { takes, path: textToByteString(path) } as const;
  const rest = afterPath(type, selector.path, steps.slice(count));
  return { function: "getSubcolumn", argument: mark ? mark + backquote(path) : path, selector, rest };
}

/** The keys may run on past a typed path, into a piece of its own type. */
function keysOfPath(type: JsonType, keys: readonly string[]): number {
  for (let count = keys.length; count > 0; count--) {
    const declared = declaredType(type, textToByteString(keys.slice(0, count).join(".")));
    if (declared && (count === keys.length || firstPiece(declared, keys.slice(count)))) return count;
  }
  return keys.length;
}

function declaredType({ typed }: JsonType, path: string): DataType | undefined {
  return typed.find((each) => each.path === path)?.type;
}

/** Picking the type that a path is declared with changes nothing. Elsewhere JSON means that of the path's arrays. */
function afterPath(type: JsonType, path: string, steps: readonly string[]): readonly string[] {
  const { mark, name } = unmarked(steps[0] ?? "");
  if (mark !== ":") return steps;
  const declared = declaredType(type, path);
  if (declared) return declared.name === name ? steps.slice(1) : steps;
  return steps.with(0, `:${backquote(name.replace(/(?<=\()JSON(?=\)+$)/, nestedJsonType(type).name))}`);
}

function memberPiece(type: MixedType, step: string, rest: readonly string[]): Piece | undefined {
  try {
    const member = parseType(unmarked(step).name);
    if (isNullable(member) || (type.kind === "Variant" && memberIndex(type.members, member) < 0))
      return undefined;
    return { function: "getSubcolumn", argument: `:${backquote(member.name)}`, member, rest };
  } catch (thrown) {
    if (thrown instanceof QueryError) return undefined;
    throw thrown;
  }
}

/** What a name picks from a JSON, if that is all that it does. */
export function selectorOf(type: JsonType, name: string): Selector | undefined {
  const piece = pathPiece(type, stepsIn(byteStringToText(name)));
  return piece?.rest.length === 0 ? piece.selector : undefined;
}
