/** A skip index's section of a part: building it, and testing granules against it. See index-format.ts. */

import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnsUsed, type Expr } from "../../builtins/expr.ts";
import { holdsColumn } from "../../catalog/part.ts";
import { type Block, concatBlocks, takeRows } from "../../columns/block.ts";
import { NumberColumn } from "../../columns/column.ts";
import { SKIP } from "../index-format.ts";
import { compileKey } from "../key.ts";
import type { ChosenGranules } from "../locate.ts";
import type { TableLayout } from "../table.ts";
import { textMethod, valuesMethod } from "./bloom.ts";
import type { SkipIndex, SkipMethod } from "./method.ts";
import { minMaxMethod } from "./minmax.ts";
import { setMethod } from "./set.ts";

export function methodOf(
  { type, exprs }: Pick<SkipIndex, "type" | "exprs">,
  context: FunctionContext,
): SkipMethod {
  switch (type.kind) {
    case "minmax":
      return minMaxMethod(exprs, context);
    case "set":
      return setMethod(exprs, type.limit, context);
    case "values":
      return valuesMethod(exprs, type.falsePositives, context);
    case "text":
      return textMethod(exprs, type, context);
  }
}

/** The function gives the section's rows for one row group, so no entry spans two. */
export function entryMaker(
  index: SkipIndex,
  layout: TableLayout,
  context: FunctionContext,
): (block: Block, granuleEnds: readonly number[]) => Block {
  const evaluate = compileKey(index.exprs, layout, context);
  const { summarize } = methodOf(index, context);
  return (block, granuleEnds) => {
    const rows = Math.ceil(granuleEnds.length / index.granularity);
    const counts = new Uint32Array(rows).map((_, i) =>
      Math.min(index.granularity, granuleEnds.length - i * index.granularity),
    );
    const starts = new Uint32Array(rows + 1).map((_, i) =>
      i === 0 ? 0 : (granuleEnds[i * index.granularity - 1] ?? block.rows),
    );
    return { rows, columns: [new NumberColumn(counts), ...summarize(evaluate(block), starts)] };
  };
}

/** Gives a byte for each chosen granule of each part in turn. */
export type GranuleTest = (chosen: readonly ChosenGranules[]) => Uint8Array;

/** Undefined if the index says nothing about the filter. */
export function compileSkipTest(
  index: SkipIndex,
  filter: Expr,
  layout: TableLayout,
  context: FunctionContext,
): GranuleTest | undefined {
  const test = methodOf(index, context).compile(filter);
  if (!test) return undefined;
  const names = columnsUsed(index.exprs);
  const sources = layout.columns.filter(({ name }) => names.has(name));
  // A section that was made before a column changed its type describes other values.
  const sectionOf = ({ part, index: lookUp }: ChosenGranules): Block | undefined =>
    sources.every(({ id }) => holdsColumn(part, id)) ? lookUp(SKIP, index.id) : undefined;

  return (chosen) => {
    const summaries: Block[] = [];
    let count = 0;
    const entries = chosen.flatMap((each) => {
      const section = sectionOf(each);
      if (!section) return each.granules.map(() => undefined);
      const { covering, places } = entriesFor(section, each.granules);
      summaries.push(takeRows({ ...section, columns: section.columns.slice(1) }, covering));
      count += covering.length;
      return places.map((place) => count - covering.length + place);
    });
    const mask = count > 0 ? test(concatBlocks(summaries)) : [];
    return Uint8Array.from(entries, (entry) => (entry === undefined ? 1 : mask[entry]));
  };
}

/** The entries that cover some granules, and for each granule the place of its own among them. */
function entriesFor(
  section: Block,
  granules: readonly number[],
): { covering: Uint32Array; places: number[] } {
  const counts = (section.columns[0] as NumberColumn).values as Uint32Array;
  const covering: number[] = [];
  let [entry, end] = [0, counts[0]];
  const places = granules.map((granule) => {
    while (granule >= end) end += counts[++entry];
    if (covering.at(-1) !== entry) covering.push(entry);
    return covering.length - 1;
  });
  return { covering: Uint32Array.from(covering), places };
}
