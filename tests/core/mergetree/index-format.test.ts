/** Buckets outlive releases. The files in format-1/ must stay readable, so never write them anew. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { callExpr } from "../../../core/builtins/call.ts";
import { columnExpr, constantExpr } from "../../../core/builtins/expr.ts";
import { decodeData } from "../../../core/columns/plain-data.ts";
import * as t from "../../../core/columns/types.ts";
import { selectGranules } from "../../../core/mergetree/select.ts";
import { range, scanRows, storageContext, tableOf } from "./storage.ts";

const fixture = (name) => new Uint8Array(readFileSync(new URL(`format-1/${name}`, import.meta.url)));

test("a part in format 1 is read and pruned", async () => {
  const context = storageContext();
  const part = decodeData(fixture("part.json"));
  for (const name of ["index", "data.parquet"])
    await context.store.put(`db/parts/${part.id}/${name}`, fixture(name));
  const layout = tableOf({ k: t.Int64, s: t.nullable(t.Str), a: t.array(t.Float32) }, { orderBy: ["k"] });
  const rows = range(12, (i) => [
    BigInt(i - 3),
    i === 9 ? null : `name ${i % 2}`,
    range(i % 3, (j) => j / 2),
  ]);
  expect(await scanRows(layout, [part], context)).toEqual(rows);

  const [k, s] = layout.columns.map(columnExpr);
  const isLarge = callExpr("greater", [k, constantExpr(t.UInt8, 1)], context);
  const filter = callExpr("and", [isLarge, callExpr("isNull", [s], context)], context);
  const { steps } = await selectGranules({ layout, columns: [], filter }, [part], context);
  expect(steps.map(({ index, keys, granules }) => [index, keys, granules])).toEqual([
    ["MinMax", ["k", "s"], [3, 3]],
    ["Partition", [], [3, 3]],
    ["PrimaryKey", ["k"], [2, 3]],
    ["GranuleMinMax", ["k", "s"], [1, 2]],
  ]);
  expect(await scanRows(layout, [part], context, { filter })).toEqual([rows[9]]);
});
