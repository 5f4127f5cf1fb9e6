/** Asking a Dynamic or a Variant for its type, and for its values of one type. */
import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { DictionaryColumn, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { stringsOf } from "../../../columns/convert.ts";
import { Bool, type DataType, enumeration, lowCardinality, Str } from "../../../columns/types.ts";
import { fail, QueryError } from "../../../errors.ts";
import { memberIndex } from "../../../formats/dynamic/binary.ts";
import { elementOf, elementType, membersOf } from "../../../formats/dynamic/mixed.ts";
import { parseType } from "../../../sql/data-type.ts";
import { badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { constantString } from "../strings/text.ts";

export function typeNames(mixed: PlainColumn): DictionaryColumn {
  const members = membersOf(mixed);
  const codes = new Uint32Array(mixed.length);
  for (const [i, { rows }] of members.entries()) for (const row of rows) codes[row] = i + 1;
  return new DictionaryColumn(
    stringsOf(["None", ...members.map(({ type }) => textToByteString(type.name))]),
    codes,
  );
}

function checkDynamic(call: Call): void {
  if (call.args[0].type.kind !== "Dynamic") badArgument(call, 0, "a Dynamic");
}

function namedType(call: Call): DataType {
  const name = byteStringToText(constantString(call, 1));
  try {
    return parseType(name);
  } catch (thrown) {
    if (!(thrown instanceof QueryError)) throw thrown;
    return fail(
      "BAD_ARGUMENTS",
      `Argument 2 of function ${call.name} must name a type, and ${name} does not`,
    );
  }
}

export const dynamicType: ScalarFunction = {
  name: "dynamicType",
  summary: "The name of the type that a Dynamic value has, or `None` for NULL.",
  examples: [["dynamicType(CAST(-1 AS Dynamic))", "Int8"]],
  arity: [1, 1],
  seesNulls: true,
  bind: (call) => {
    checkDynamic(call);
    return { type: lowCardinality(Str), run: ([column]) => typeNames(plain(column)) };
  },
};

export const dynamicElement: ScalarFunction = {
  name: "dynamicElement",
  summary: "A Dynamic value if it has exactly the named type, and otherwise NULL or an empty array or map.",
  examples: [["dynamicElement(CAST(-1 AS Dynamic), 'String')", "\\N"]],
  arity: [2, 2],
  seesNulls: true,
  bind: (call) => {
    checkDynamic(call);
    const type = namedType(call);
    return { type: elementType(type), run: ([column]) => elementOf(plain(column), type) };
  },
};

export const isDynamicElementInSharedData: ScalarFunction = {
  name: "isDynamicElementInSharedData",
  summary: "Always false, since every type of a Dynamic is kept alike, whatever its `max_types`.",
  examples: [["isDynamicElementInSharedData(CAST(1 AS Dynamic))", "false"]],
  arity: [1, 1],
  seesNulls: true,
  bind: (call) => {
    checkDynamic(call);
    return constantResult(Bool, 0);
  },
};

function membersIn(call: Call): readonly DataType[] {
  const [{ type }] = call.args;
  return type.kind === "Variant" ? type.members : badArgument(call, 0, "a Variant");
}

export const variantType: ScalarFunction = {
  name: "variantType",
  summary: "The name of the type that a Variant value has, or `None` for NULL, as an Enum.",
  examples: [["variantType(if(1, 7, 'seven'))", "UInt8"]],
  arity: [1, 1],
  seesNulls: true,
  bind: (call) => {
    const members = membersIn(call);
    const labels = ["None", ...members.map(({ name }) => textToByteString(name))];
    const type = enumeration(
      members.length > 127 ? 16 : 8,
      labels.map((label, i) => ({ label, value: i - 1 })),
    );
    return {
      type,
      run: ([column], length) => {
        const positions = new (type.bits === 8 ? Int8Array : Int16Array)(length).fill(-1);
        for (const { type: own, rows } of membersOf(plain(column))) {
          const position = memberIndex(members, own);
          for (const row of rows) positions[row] = position;
        }
        return new NumberColumn(positions);
      },
    };
  },
};

export const variantElement: ScalarFunction = {
  name: "variantElement",
  summary:
    "A Variant value if it has the named type, and otherwise NULL or an empty array or map. A third argument stands in for a type that is no member.",
  examples: [["variantElement(if(1, 7, 'seven'), 'UInt8')", "7"]],
  arity: [2, 3],
  seesNulls: true,
  bind: (call) => {
    const [type, fallback] = [namedType(call), call.args[2]];
    if (memberIndex(membersIn(call), type) >= 0)
      return { type: elementType(type), run: ([column]) => elementOf(plain(column), type) };
    if (!fallback) fail("ILLEGAL_TYPE_OF_ARGUMENT", `${call.args[0].type.name} has no member ${type.name}`);
    return { type: fallback.type, run: (columns) => columns[2] };
  },
};
