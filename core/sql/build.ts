/** Makes syntax trees by hand. */
import { Bool, Null, Str } from "../columns/types.ts";
import type { Call, Expression, Identifier, Literal, Position } from "./ast/expression.ts";
import type { Select } from "./ast/query.ts";
import { readNumber } from "./literals.ts";

export function call(at: Position, name: string, args: readonly Expression[]): Call {
  return { kind: "call", at, name, args };
}

export function operator(at: Position, name: string, args: readonly Expression[]): Call {
  return { kind: "call", at, name, args, isOperator: true };
}

export function identifier(at: Position, ...parts: string[]): Identifier {
  return { kind: "identifier", at, parts };
}

export function stringLiteral(at: Position, byteString: string): Literal {
  return { kind: "literal", at, type: Str, value: byteString };
}

export function numberLiteral(at: Position, text: string, negative = false): Literal {
  const { type, value } = readNumber(text, negative);
  return { kind: "literal", at, type, value };
}

export function boolLiteral(at: Position, value: boolean): Literal {
  return { kind: "literal", at, type: Bool, value: Number(value) };
}

export function nullLiteral(at: Position): Literal {
  return { kind: "literal", at, type: Null, value: null };
}

export function star(at: Position): Expression {
  return { kind: "matcher", at, qualifier: [], transformers: [] };
}

/** A SELECT with no clauses but those given. */
export function select(at: Position, clauses: Partial<Select> & Pick<Select, "columns">): Select {
  const empty = { with: [], distinct: false, withTotals: false, windows: [], orderBy: [], settings: [] };
  return { kind: "select", at, ...empty, ...clauses };
}
