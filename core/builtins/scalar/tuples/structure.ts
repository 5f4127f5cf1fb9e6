/** Functions on the names and the arrangement of a tuple's fields. */
import { textToByteString } from "../../../columns/bytes.ts";
import { plain, TupleColumn } from "../../../columns/column.ts";
import { array, fieldNames, Str, sameType, type TupleType, tuple } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { constantExpr } from "../../expr.ts";
import { badArgument, constantResult, type ScalarFunction } from "../function.ts";
import { fieldsOf } from "../operands.ts";
import { bindFields, tupleTypeOf } from "./fields.ts";

const namesOf = (type: TupleType): string[] => fieldNames(type).map(textToByteString);

export const tupleNames: ScalarFunction = {
  name: "tupleNames",
  summary: "The names of a tuple's fields, or their positions if they have none.",
  examples: [["tupleNames(CAST((1, 2), 'Tuple(x Int8, y Int8)'))", "['x','y']"]],
  arity: [1, 1],
  bind: (call) => constantResult(array(Str), namesOf(tupleTypeOf(call, 0))),
};

export const tupleToNameValuePairs: ScalarFunction = {
  name: "tupleToNameValuePairs",
  summary: "Pairs the name of each field with its value. The fields must all have one type.",
  examples: [["tupleToNameValuePairs(CAST((1, 2), 'Tuple(x Int8, y Int8)'))", "[('x',1),('y',2)]"]],
  arity: [1, 1],
  bind: (call) => {
    const type = tupleTypeOf(call, 0);
    const [first] = type.elements;
    if (!first || !type.elements.every((each) => sameType(each, first))) {
      badArgument(call, 0, "a tuple whose fields all have one type");
    }
    const names = namesOf(type).map((name) => constantExpr(Str, name));
    return bindFields(call, 1, (positions, apply) =>
      apply("array", ...positions.map(([field], i) => apply("tuple", names[i], field))),
    );
  },
};

export const tupleConcat: ScalarFunction = {
  name: "tupleConcat",
  summary: "Makes one tuple of the fields of several.",
  examples: [["tupleConcat((1, 2), tuple('a'))", "(1,2,'a')"]],
  arity: [1, Infinity],
  bind: (call) => ({
    type: tuple(call.args.flatMap((_, i) => tupleTypeOf(call, i).elements)),
    run: (args, rows) => new TupleColumn(args.flatMap(fieldsOf).map(plain), rows),
  }),
};

/** Analysis expands it wherever a list of expressions may stand, so it is bound only where one may not. */
export const untuple: ScalarFunction = {
  name: "untuple",
  summary: "Stands for all the fields of a tuple, in a list of columns or of arguments.",
  examples: [["untuple((1, 'a'))", "1\ta"]],
  arity: [1, 1],
  bind: () => fail("UNEXPECTED_EXPRESSION", "Function untuple is allowed only in a list of expressions"),
};
