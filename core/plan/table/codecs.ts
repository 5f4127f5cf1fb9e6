/**
 * CODEC clauses. They are checked and spelled out as ClickHouse does it, but a part is Parquet, which picks
 * its own encodings. So NONE and the level of ZSTD take effect, and anything else means the default.
 */
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { PageCodec } from "../../parquet/part-compression.ts";
import type { Settings } from "../../settings/index.ts";
import type { Call } from "../../sql/ast/expression.ts";
import { parseLooseCalls, printLooseCall } from "../../sql/clauses.ts";

interface Codec {
  /** A transformation only prepares bytes for compression, and a packing also makes them fewer. */
  readonly role: "none" | "compression" | "transformation" | "packing";
  readonly needs?: "fixed size" | "integers" | "floats";
  readonly parameter?: {
    accepts(value: number): boolean;
    /** What is written out where none was given. `width` is the size of a value. */
    readonly implied?: (width: number) => number;
  };
}

const WIDTH = { accepts: (value: number): boolean => [1, 2, 4, 8].includes(value) };
const level = (least: number, most: number, implied: number): Codec["parameter"] => ({
  accepts: (value) => value >= least && value <= most,
  implied: () => implied,
});

const CODECS: Readonly<Record<string, Codec>> = {
  NONE: { role: "none" },
  Default: { role: "compression" },
  LZ4: { role: "compression" },
  LZ4HC: { role: "compression", parameter: level(0, Infinity, 0) },
  ZSTD: { role: "compression", parameter: level(0, 22, 1) },
  Delta: { role: "transformation", needs: "fixed size", parameter: { ...WIDTH, implied: (width) => width } },
  GCD: { role: "transformation", needs: "fixed size" },
  DoubleDelta: { role: "packing", needs: "fixed size", parameter: WIDTH },
  T64: { role: "packing", needs: "integers", parameter: { accepts: () => true } },
  Gorilla: { role: "packing", needs: "floats", parameter: { ...WIDTH, implied: (width) => width } },
  FPC: { role: "packing", needs: "floats", parameter: level(1, 28, 12) },
};

/** The text that a definition keeps. Without a `type`, the codecs are for every column. */
export function defineCodec(codecs: readonly Call[], type: DataType | undefined, settings: Settings): string {
  const text = codecs.map((call) => spellOut(call, type && leafOf(type))).join(", ");
  const fault = settings.allow_suspicious_codecs ? undefined : suspicion(codecs.map(codecOf), type);
  if (fault) fail("BAD_ARGUMENTS", `CODEC(${text}) ${fault}. To use it anyway, set allow_suspicious_codecs`);
  return text;
}

export function pageCodecOf(text: string | undefined): PageCodec | undefined {
  const codecs = text === undefined ? [] : parseLooseCalls(text);
  const zstd = codecs.find(({ name }) => name === "ZSTD");
  if (zstd) return { method: "zstd", level: parameterOf(zstd) || 1 };
  return codecs.length > 0 && codecs.every(({ name }) => name === "NONE") ? { method: "none" } : undefined;
}

function codecOf({ name }: Call): Codec {
  return Object.hasOwn(CODECS, name) ? CODECS[name] : fail("UNKNOWN_CODEC", `Unknown codec ${name}`);
}

function parameterOf({ args: [first] }: Call): number {
  return first?.kind === "literal" ? Number(first.value) : Number.NaN;
}

function spellOut(call: Call, leaf: DataType | undefined): string {
  const { name, args } = call;
  const { needs, parameter } = codecOf(call);
  const width = leaf ? widthOf(leaf) : 1;
  if (needs === "integers" && (width === 0 || leaf?.kind === "Float" || leaf?.kind === "FixedString")) {
    fail("ILLEGAL_SYNTAX_FOR_CODEC_TYPE", `Codec ${name} does not apply to ${leaf?.name}`);
  }
  if (args.length > 0) {
    if (!parameter) fail("DATA_TYPE_CANNOT_HAVE_ARGUMENTS", `Codec ${name} takes no arguments`);
    if (!parameter.accepts(parameterOf(call))) {
      fail("ILLEGAL_CODEC_PARAMETER", `The argument of ${printLooseCall(call)} is out of range`);
    }
    return printLooseCall(call);
  }
  if (needs && width === 0) {
    fail("BAD_ARGUMENTS", `Codec ${name} needs values of 1, 2, 4 or 8 bytes, which ${leaf?.name} lacks`);
  }
  return parameter?.implied ? `${name}(${parameter.implied(width)})` : name;
}

function suspicion(codecs: readonly Codec[], type: DataType | undefined): string | undefined {
  const roles = codecs.map(({ role }) => role);
  if (roles.includes("none") && roles.length > 1) return "has NONE beside other codecs";
  if (roles.every((role) => role === "transformation")) return "compresses nothing";
  if (roles.slice(0, -1).includes("compression")) return "goes on after compressing";
  const lacksFloats = type !== undefined && leafOf(type).kind !== "Float";
  return lacksFloats && codecs.some(({ needs }) => needs === "floats") ? "is meant for floats" : undefined;
}

function leafOf(type: DataType): DataType {
  const base = baseType(type);
  if (base.kind === "Array") return leafOf(base.element);
  if (base.kind === "Map") return leafOf(base.value);
  return base.kind === "Tuple" && base.elements.length > 0 ? leafOf(base.elements[0]) : base;
}

/** 0 unless it is 1, 2, 4 or 8 bytes. */
function widthOf(type: DataType): number {
  const layout = layoutOf(type);
  if (layout.kind === "number") return Number(layout.element.slice(1)) / 8;
  return type.kind === "FixedString" && WIDTH.accepts(type.length) ? type.length : 0;
}
