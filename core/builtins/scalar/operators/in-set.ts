/** Reads the constant right side of IN. Both evaluation and index pruning go through here, so they agree. */
import {
  baseType,
  type DataType,
  isComposite,
  isDate,
  isDateTime,
  isNullable,
  isString,
  sameType,
  type TupleType,
} from "../../../columns/types.ts";
import { compareValues, type TypedValue, type Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { castValue, exactValue } from "../../cast/cast.ts";
import { readAs } from "./comparable.ts";

/** Planning, pruning and evaluation all ask for the members of a list, which may be long. */
const known = new WeakMap<readonly Value[], Map<string, readonly Value[]>>();

/**
 * The members as values of the left type, in ascending order. Those that no such value equals are left out,
 * and so are NULLs unless they are to be kept.
 */
export function setMembers(left: DataType, right: TypedValue, keepsNulls = false): readonly Value[] {
  const convert = (items: readonly TypedValue[]): Value[] =>
    items
      .map((item) => memberAs(left, item, keepsNulls))
      .filter((member) => member !== undefined)
      .sort(compareValues);
  if (!listsMembers(left, right.type) || right.value === null) return convert([right]);
  const [list, key] = [right.value as readonly Value[], `${keepsNulls} ${left.name} ${right.type.name}`];
  const byTypes = known.get(list) ?? new Map<string, readonly Value[]>();
  const members = byTypes.get(key) ?? convert(itemsOf(right));
  known.set(list, byTypes.set(key, members));
  return members;
}

/** Whether the right side is a list of members, and not a single one as in `(a, b) IN (1, 2)`. */
export function listsMembers(left: DataType, right: DataType): boolean {
  const { kind } = baseType(right);
  return (
    (kind === "Array" || kind === "Tuple") && (baseType(left).kind !== kind || depthOf(right) > depthOf(left))
  );
}

function depthOf(type: DataType): number {
  const base = baseType(type);
  if (base.kind === "Array") return 1 + depthOf(base.element);
  if (base.kind !== "Tuple") return 0;
  return 1 + base.elements.reduce((deepest, element) => Math.max(deepest, depthOf(element)), 0);
}

function itemsOf({ type, value }: TypedValue): TypedValue[] {
  const base = baseType(type);
  const typeAt = (i: number): DataType =>
    base.kind === "Array" ? base.element : (base as TupleType).elements[i];
  return (value as readonly Value[]).map((item, i) => ({ type: typeAt(i), value: item }));
}

export function memberAs(left: DataType, item: TypedValue, keepsNulls: boolean): Value | undefined {
  if (item.value === null) return keepsNulls && isNullable(left) ? null : undefined;
  const [to, from] = [baseType(left), baseType(item.type)];
  if (to.kind === "Tuple" && from.kind === "Tuple") return tupleAs(to, itemsOf(item), keepsNulls);
  if (sameType(to, from)) return item.value;
  if (isString(from) && !isString(to)) return readAs(to, item.value as string);
  if (isDate(to) && isDateTime(from)) return castValue(item.value, from, to);
  if (isComposite(to) !== isComposite(from)) {
    fail(
      isComposite(to) ? "TYPE_MISMATCH" : "ILLEGAL_TYPE_OF_ARGUMENT",
      `A value of type ${to.name} cannot be IN a set of ${from.name}`,
    );
  }
  return exactValue(item.value, from, to);
}

function tupleAs(
  { elements }: TupleType,
  fields: readonly TypedValue[],
  keepsNulls: boolean,
): Value | undefined {
  if (fields.length !== elements.length) {
    fail(
      "INCORRECT_ELEMENT_OF_SET",
      `The left side of IN has ${elements.length} fields, but a member of the set has ${fields.length}`,
    );
  }
  const values = fields.map((field, i) => memberAs(elements[i], field, keepsNulls));
  return values.every((value) => value !== undefined) ? values : undefined;
}
