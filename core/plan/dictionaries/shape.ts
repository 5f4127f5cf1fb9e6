/** Gives meaning to a dictionary's definition, and fails if it has none. */
import { castValue } from "../../builtins/cast/cast.ts";
import { isWide } from "../../builtins/cast/conversion.ts";
import type { Attribute, DictionaryShape } from "../../builtins/dictionaries/shape.ts";
import type { AttributeDefinition, DictionaryDefinition } from "../../catalog/dictionaries.ts";
import { defaultValue } from "../../columns/layout.ts";
import {
  baseType,
  type DataType,
  type Field,
  isInteger,
  isNumber,
  isTemporal,
  sameType,
  UInt64,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import { amount } from "../../settings/setting.ts";
import { parseType } from "../../sql/data-type.ts";
import { parseExpression } from "../../sql/parse.ts";
import { analyzeOver } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import { checkRepeatable } from "../table/repeatable.ts";
import { checkOptions, isOn, optionOf } from "./options.ts";

const HASH_TUNING = "SHARDS SHARD_LOAD_QUEUE_BACKLOG MAX_LOAD_FACTOR PREALLOCATE";

/** Each has a COMPLEX_KEY_ form too, unless its keys are fixed. The title is for system.dictionaries. */
const LAYOUTS: Readonly<Record<string, { kind: DictionaryShape["layout"]; title: string; options: string }>> =
  {
    FLAT: { kind: "flat", title: "Flat", options: "INITIAL_ARRAY_SIZE MAX_ARRAY_SIZE" },
    HASHED: { kind: "hashed", title: "Hashed", options: HASH_TUNING },
    SPARSE_HASHED: { kind: "hashed", title: "SparseHashed", options: HASH_TUNING },
    HASHED_ARRAY: { kind: "hashed", title: "HashedArray", options: HASH_TUNING },
    RANGE_HASHED: { kind: "range", title: "RangeHashed", options: "RANGE_LOOKUP_STRATEGY" },
    IP_TRIE: { kind: "ip_trie", title: "Trie", options: "ACCESS_TO_KEY_FROM_ATTRIBUTES" },
  };
const COMPLEX = /^COMPLEX_KEY_(?!FLAT|IP_TRIE)/;
const FLAT_KEY_LIMIT = 500_000;

function layoutOf({ layout: { name } }: DictionaryDefinition): (typeof LAYOUTS)[string] {
  const plain = name.replace(COMPLEX, "");
  if (Object.hasOwn(LAYOUTS, plain)) return LAYOUTS[plain];
  if (/^(DIRECT|(SSD_)?(COMPLEX_KEY_)?CACHE|POLYGON\w*|REGEXP_TREE)$/.test(plain))
    fail(
      "NOT_IMPLEMENTED",
      `The layout ${name} is not supported: a dictionary is loaded whole and found by key`,
    );
  return fail("UNKNOWN_ELEMENT_IN_CONFIG", `Unknown dictionary layout ${name}`);
}

export function layoutTitle(
  definition: DictionaryDefinition,
  { isComplex, layout }: DictionaryShape,
): string {
  const { title } = layoutOf(definition);
  if (!isComplex || layout === "ip_trie") return title;
  return title === "HashedArray" ? "ComplexHashedArray" : `ComplexKey${title}`;
}

export function shapeOf(
  name: string,
  definition: DictionaryDefinition,
  context: AnalysisContext,
): DictionaryShape {
  const { attributes, primaryKey, range, layout: options } = definition;
  const { kind: layout, options: known } = layoutOf(definition);
  checkOptions(options, known);
  const repeated = attributes.find(
    (each, i) => attributes.findIndex((other) => other.name === each.name) < i,
  );
  if (repeated) fail("BAD_ARGUMENTS", `Attribute ${repeated.name} is declared twice`);
  const special = [...primaryKey, ...(range ?? [])];
  if (new Set(special).size < special.length)
    fail("BAD_ARGUMENTS", "PRIMARY KEY and RANGE name one attribute twice");
  const fieldNamed = (sought: string): Field => ({
    name: sought,
    type: typeOf(
      attributes.find((each) => each.name === sought) ??
        fail(
          "INCORRECT_DICTIONARY_DEFINITION",
          `PRIMARY KEY or RANGE names ${sought}, which is not declared`,
        ),
    ),
  });
  const keys = primaryKey.map(fieldNamed);
  const isComplex = COMPLEX.test(options.name) || needsComplexKey(layout, keys);
  const shape: DictionaryShape = {
    name,
    layout,
    isComplex,
    keys: isComplex ? keys : [{ ...keys[0], type: UInt64 }],
    bounds: boundsOf(layout, range?.map(fieldNamed)),
    attributes: attributes
      .filter((each) => !special.includes(each.name))
      .map((each) => attributeOf(each, context)),
    takesLastRange: takesLastRange(definition),
    keyLimit: amount(0).parse(optionOf(options, "MAX_ARRAY_SIZE") ?? `${FLAT_KEY_LIMIT}`, "MAX_ARRAY_SIZE"),
    showsKey: isOn(options, "ACCESS_TO_KEY_FROM_ATTRIBUTES") ?? false,
  };
  checkHierarchy(shape);
  return shape;
}

const typeOf = ({ type }: AttributeDefinition): DataType => withoutLowCardinality(parseType(type));

/** A hashed or range layout takes a complex key by itself. */
function needsComplexKey(layout: DictionaryShape["layout"], keys: readonly Field[]): boolean {
  const [{ type }] = keys;
  if (layout === "ip_trie" && (keys.length > 1 || type.kind !== "String"))
    fail("BAD_ARGUMENTS", "The key of an ip_trie dictionary is one String");
  if (layout === "flat" && keys.length > 1)
    fail("INCORRECT_DICTIONARY_DEFINITION", "A flat dictionary has a key of one attribute");
  return layout !== "flat" && (keys.length > 1 || !isInteger(type) || isWide(type));
}

function boundsOf(layout: DictionaryShape["layout"], declared: readonly Field[] = []): Field[] {
  if ((layout === "range") !== declared.length > 0)
    fail("BAD_ARGUMENTS", "A range layout needs a RANGE clause, and no other takes one");
  const bounds = declared.map(({ name, type }) => ({ name, type: baseType(type) }));
  for (const { type } of bounds) {
    if (!sameType(type, bounds[0].type)) fail("BAD_ARGUMENTS", "Both ends of a RANGE must have one type");
    if (!(isNumber(type) || isTemporal(type) || type.kind === "Enum") || isWide(type))
      fail("BAD_ARGUMENTS", `A RANGE is of dates, times or numbers of up to 64 bits, not of ${type.name}`);
  }
  return bounds;
}

function takesLastRange({ layout }: DictionaryDefinition): boolean {
  const strategy = optionOf(layout, "RANGE_LOOKUP_STRATEGY") ?? "min";
  if (strategy !== "min" && strategy !== "max")
    fail("BAD_ARGUMENTS", "RANGE_LOOKUP_STRATEGY is 'min' or 'max'");
  return strategy === "max";
}

function attributeOf(declared: AttributeDefinition, context: AnalysisContext): Attribute {
  const { name, flags } = declared;
  const type = typeOf(declared);
  const given = (sql: string): Attribute["default"] => {
    const node = parseExpression(sql);
    checkRepeatable(node, "A DEFAULT");
    const expr = analyzeOver(node, [], context);
    if (expr.kind !== "constant") fail("BAD_ARGUMENTS", "A DEFAULT must be a constant");
    const isBlank = expr.value === null || (expr.value === "" && baseType(type).kind !== "String");
    return isBlank ? defaultValue(type) : castValue(expr.value, expr.type, type);
  };
  const value = withPlace(
    () => `in attribute ${name}`,
    () => given(declared.default ?? "NULL"),
  );
  return { name, type, default: value, isHierarchical: flags.includes("HIERARCHICAL") };
}

function checkHierarchy({ attributes, isComplex, layout }: DictionaryShape): void {
  const [parent, second] = attributes.filter(({ isHierarchical }) => isHierarchical);
  if (!parent) return;
  if (second || isComplex || layout === "range")
    fail("BAD_ARGUMENTS", "A hierarchy needs a simple key, no RANGE, and just one HIERARCHICAL attribute");
  if (!sameType(baseType(parent.type), UInt64))
    fail("TYPE_MISMATCH", `A HIERARCHICAL attribute must be UInt64, not ${parent.type.name}`);
}
