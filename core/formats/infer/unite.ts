/** The type that takes the values of two others. `Nothing` stands for a type that no value has shown yet. */
import {
  array,
  baseType,
  canBeNullable,
  type DataType,
  Date32,
  type DecimalType,
  dateTime64,
  decimal,
  Float64,
  Int64,
  type IntegerBits,
  type IntegerType,
  integer,
  isComposite,
  isDate,
  isDateTime,
  isNullable,
  isNumber,
  isTemporal,
  map,
  nullable,
  Str,
  sameType,
  type TupleType,
  tuple,
} from "../../columns/types.ts";

/** Integers that fit both Int64 and UInt64. */
export const NATURAL: IntegerType = { ...Int64, name: "Natural" };

/** In JSON a number can be read from a Bool, and a String from any scalar. */
export type Syntax = "json" | "quoted";

export function uniteTypes(a: DataType, b: DataType, syntax: Syntax): DataType | undefined {
  if (sameType(a, b)) return a;
  const united = uniteBases(baseType(a), baseType(b), syntax);
  return united && (isNullable(a) || isNullable(b)) ? orNull(united) : united;
}

/** A composite value that is missing is read as an empty one. */
export function orNull(type: DataType): DataType {
  return canBeNullable(type) && !isComposite(type) ? nullable(type) : type;
}

function uniteBases(a: DataType, b: DataType, syntax: Syntax): DataType | undefined {
  if (sameType(a, b) || b.kind === "Nothing") return a;
  if (a.kind === "Nothing") return b;
  if (isComposite(a) || isComposite(b)) return uniteComposites(a, b, syntax);
  if (isTemporal(a) && isTemporal(b)) return uniteTimes(a, b);
  if (isNumber(a) && isNumber(b)) {
    if (a.kind !== "Bool" && b.kind !== "Bool") return uniteNumbers(a, b);
    if (syntax === "json") return a.kind === "Bool" ? b : a;
  }
  return syntax === "json" || !(isNumber(a) || isNumber(b)) ? Str : undefined;
}

function uniteNumbers(a: DataType, b: DataType): DataType {
  if (a.kind === "Float" || b.kind === "Float") return Float64;
  if (a.kind !== "Integer" || b.kind !== "Integer") return uniteDecimals(asDecimal(a), asDecimal(b));
  if (a === NATURAL || b === NATURAL) return a === NATURAL ? b : a;
  const signed = a.signed || b.signed;
  const bits = Math.max(...[a, b].map((type) => (type.signed === signed ? type.bits : 2 * type.bits)));
  return bits > 256 ? Str : integer(bits as IntegerBits, signed);
}

type Digits = Pick<DecimalType, "precision" | "scale">;

function asDecimal(type: DataType): Digits {
  return type.kind === "Decimal"
    ? type
    : { precision: Math.ceil((type as IntegerType).bits * Math.log10(2)), scale: 0 };
}

function uniteDecimals(a: Digits, b: Digits): DataType {
  const scale = Math.max(a.scale, b.scale);
  const precision = scale + Math.max(a.precision - a.scale, b.precision - b.scale);
  return precision > 76 ? Str : decimal(precision, scale);
}

function uniteTimes(a: DataType, b: DataType): DataType {
  if (isDate(a) && isDate(b)) return Date32;
  const times = [a, b].filter(isDateTime);
  const scales = [a, b].flatMap((type) =>
    type.kind === "DateTime64" ? type.scale : type.kind === "Date32" ? 0 : [],
  );
  return scales.length === 0 ? times[0] : dateTime64(Math.max(...scales), times[0].zone);
}

function uniteComposites(a: DataType, b: DataType, syntax: Syntax): DataType | undefined {
  if (a.kind === "Array" && b.kind === "Array") {
    const element = uniteTypes(a.element, b.element, syntax);
    return element && array(element);
  }
  if (a.kind === "Map" && b.kind === "Map") {
    const [key, value] = [uniteTypes(a.key, b.key, syntax), uniteTypes(a.value, b.value, syntax)];
    return key && value && map(key, value);
  }
  if (a.kind !== "Tuple" || b.kind !== "Tuple") return undefined;
  if (a.names && b.names) return uniteObjects(a, b, syntax);
  if (a.elements.length !== b.elements.length) return undefined;
  const elements = a.elements.map((element, i) => uniteTypes(element, b.elements[i], syntax));
  return elements.every((element) => element !== undefined) ? tuple(elements) : undefined;
}

function uniteObjects(a: TupleType, b: TupleType, syntax: Syntax): DataType | undefined {
  const members = new Map(a.names?.map((name, i) => [name, a.elements[i]]));
  let isChanged = false;
  for (const [i, name] of (b.names ?? []).entries()) {
    const earlier = members.get(name);
    const united = earlier ? uniteTypes(earlier, b.elements[i], syntax) : b.elements[i];
    if (!united) return undefined;
    isChanged ||= united.name !== earlier?.name;
    members.set(name, united);
  }
  return isChanged ? objectType(members) : a;
}

/** A tuple whose elements are sorted by name. */
export function objectType(members: ReadonlyMap<string, DataType>): TupleType {
  const names = [...members.keys()].sort();
  return tuple(
    names.map((name) => members.get(name) as DataType),
    names,
  );
}
