import type { Block, Blocks } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import type { DescribeOptions, ReadOptions } from "../../formats/format.ts";
import type { Declaration, FunctionContext } from "../declaration.ts";

/** A function that stands in FROM. Its arguments are constants, and its examples are whole queries. */
export interface TableFunction extends Declaration {
  /** Whether a bare word as the first argument stands for a string. */
  readonly startsWithName?: boolean;
  /** Fills in the arguments that take work to find, so that it is done once, while the query is planned. */
  complete?(args: readonly TypedValue[], context: DescribeOptions): Promise<readonly TypedValue[]>;
  bind(args: readonly TypedValue[], context: FunctionContext): GeneratedTable;
}

export interface GeneratedTable {
  readonly fields: readonly Field[];
  read(blockRows: number, context: Pick<ReadOptions, "codecs" | "memoryBytes">): Iterable<Block> | Blocks;
}
