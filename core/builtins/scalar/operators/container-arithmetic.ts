/** Arithmetic on arrays and tuples: between two of the same size, or between one and a number. */
import { ArrayColumn, type Column, plain, TupleColumn } from "../../../columns/column.ts";
import { ownersOf, sameOffsets } from "../../../columns/offsets.ts";
import { array, type DataType, type TupleType, tuple } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArguments, type Call } from "../function.ts";
import { fieldsOf } from "../operands.ts";

const isContainer = ({ kind }: DataType): boolean => kind === "Array" || kind === "Tuple";

export function involvesContainer({ args }: Call): boolean {
  return args.some(({ type }) => isContainer(type));
}

/** Applies the call's own function to each element or field. */
export function bindContainers(call: Call): Binding {
  const kinds = call.args.flatMap(({ type }) => (isContainer(type) ? [type.kind] : []));
  if (kinds.some((kind) => kind !== kinds[0])) badArguments(call);
  if (call.name === "multiply" && kinds.join() === "Tuple,Tuple") return bindDotProduct(call);
  // Sums need a container on each side, while products and quotients scale one by a number.
  const isPairwise = ["plus", "minus", "negate"].includes(call.name);
  if (isPairwise !== (kinds.length === call.args.length)) badArguments(call);
  return kinds[0] === "Array" ? bindElements(call) : bindFields(call);
}

function bindElements({ name, args, context }: Call): Binding {
  const isArray = args.map(({ type }) => type.kind === "Array");
  const inner = bindFunction(
    name,
    args.map(({ type }) => ({ type: type.kind === "Array" ? type.element : type })),
    context,
  );
  const run: Binding["run"] = (columns) => {
    const spelled = columns.map((column, i) => (isArray[i] ? plain(column) : column));
    const { offsets, elements } = spelled[isArray.indexOf(true)] as ArrayColumn;
    const operandFor = (column: Column): Column => {
      if (column.kind !== "array") return column.take(ownersOf(offsets));
      if (sameOffsets(column.offsets, offsets)) return column.elements;
      return fail("SIZES_OF_ARRAYS_DONT_MATCH", `The arrays given to function ${name} must have equal sizes`);
    };
    return new ArrayColumn(plain(inner.run(spelled.map(operandFor), elements.length)), offsets);
  };
  return { type: array(inner.type), run };
}

function bindFields(call: Call): Binding {
  const types = call.args.map(({ type }) => type);
  const [first, ...others] = types.filter((type) => type.kind === "Tuple");
  if (others.some(({ elements }) => elements.length !== first.elements.length)) badArguments(call);
  const fields = first.elements.map((_, i) => {
    const args = types.map((type) => ({ type: type.kind === "Tuple" ? type.elements[i] : type }));
    return bindFunction(call.name, args, call.context);
  });
  const run: Binding["run"] = (columns, rows) => {
    const operandsAt = (i: number): Column[] =>
      columns.map((column, side) => (types[side].kind === "Tuple" ? fieldsOf(column)[i] : column));
    return new TupleColumn(
      fields.map((field, i) => plain(field.run(operandsAt(i), rows))),
      rows,
    );
  };
  return { type: tuple(fields.map(({ type }) => type)), run };
}

function bindDotProduct(call: Call): Binding {
  const products = bindFields(call);
  const [first = badArguments(call), ...others] = (products.type as TupleType).elements;
  const sums: Binding[] = [];
  for (const type of others)
    sums.push(bindFunction("plus", [{ type: sums.at(-1)?.type ?? first }, { type }], call.context));
  return {
    type: sums.at(-1)?.type ?? first,
    run: (columns, rows) =>
      fieldsOf(products.run(columns, rows)).reduce((total, term, i) => sums[i - 1].run([total, term], rows)),
  };
}
