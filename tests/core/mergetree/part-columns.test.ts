import { expect, test } from "vitest";
import { callExpr } from "../../../core/builtins/call.ts";
import { columnExpr, constantExpr } from "../../../core/builtins/expr.ts";
import { array, Int32, nullable, Str, UInt8 } from "../../../core/columns/types.ts";
import { checkPart } from "../../../core/mergetree/check-part.ts";
import { mergeParts } from "../../../core/mergetree/merge.ts";
import { blockOf, committed, insert, keysIn, scanRows, storageContext, tableOf } from "./storage.ts";

async function written() {
  const context = storageContext();
  const old = tableOf(
    { k: UInt8, s: nullable(Str), "n.a": array(UInt8) },
    { orderBy: ["k"], granuleRows: 1 },
  );
  const rows = [
    [1, "44", [5, 6]],
    [2, null, []],
    [3, "300", []],
  ];
  return { context, old, parts: await insert(old, [blockOf(old, rows)], context) };
}

test("a part gives converted, computed and Nested columns that it lacks, and a merge stores them", async () => {
  const { context, old, parts } = await written();
  const [k, s, a] = old.columns;
  const earlier = [{ id: 4, type: nullable(UInt8) }, s];
  const converted = { name: "s", id: 5, type: Int32, earlier, default: constantExpr(Int32, -1) };
  const sum = callExpr("plus", [columnExpr(k), columnExpr(converted)], context);
  const computed = { name: "z", id: 6, type: sum.type, default: sum };
  const layout = { ...old, columns: [k, converted, a, computed, { name: "n.b", id: 7, type: array(Str) }] };
  const expected = [
    [1, 44, [5, 6], 45n, ["", ""]],
    [2, -1, [], 1n, []],
    // On its way through Nullable(UInt8), 300 became NULL.
    [3, -1, [], 2n, []],
  ];
  expect(await scanRows(layout, parts, context)).toEqual(expected);

  const filter = callExpr("equals", [columnExpr(converted), constantExpr(Int32, 44)], context);
  expect(await scanRows(layout, parts, context, { columns: [computed], filter })).toEqual([[45n]]);

  const merged = await mergeParts(layout, parts, context);
  expect(merged.columns.map(([id]) => id)).toEqual([1, 5, 3, 6, 7]);
  expect(await scanRows(layout, committed([merged]), context)).toEqual(expected);
});

test.each(["data.parquet", "index"])("checkPart finds damage in %s, even behind the cache", async (name) => {
  const { context, old, parts } = await written();
  await scanRows(old, parts, context);
  await checkPart(old.prefix, parts[0], context);
  const key = (await keysIn(context)).find((each) => each.endsWith(name));
  const bytes = (await context.store.get(key)).slice();
  bytes[20] ^= 1;
  await context.store.put(key, bytes);
  await expect(checkPart(old.prefix, parts[0], context)).rejects.toThrow(/damaged \(in part all_1_1_0\)/);
});
