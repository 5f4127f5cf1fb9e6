import type { Block, Blocks } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import type { Declaration, FunctionContext } from "../declaration.ts";

/** A function that stands in FROM. Its arguments are constants, and its examples are whole queries. */
export interface TableFunction extends Declaration {
  bind(args: readonly TypedValue[], context: FunctionContext): GeneratedTable;
}

export interface GeneratedTable {
  readonly fields: readonly Field[];
  read(blockRows: number): Iterable<Block> | Blocks;
}
