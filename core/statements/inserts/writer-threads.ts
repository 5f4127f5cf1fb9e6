/**
 * Lets threads sort, encode and upload the parts of a large insert while the coordinator reads on.
 *
 * Only threads will do. A remote task could still be running when its retry begins, and since both write the
 * same part, the one that fails would delete what the other has stored.
 */
import type { NewPart } from "../../catalog/part.ts";
import { bytesOf } from "../../columns/bytes.ts";
import { decodeData } from "../../columns/plain-data.ts";
import { Str } from "../../columns/types.ts";
import { widthOf } from "../../fanout/task-count.ts";
import type { PartWriter } from "../../mergetree/insert.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import type { Plan } from "../../plan/plan.ts";
import { randomId } from "../../runtime.ts";
import type { QueryContext } from "../context.ts";

export function writerThreads(layout: TableLayout, context: QueryContext): PartWriter | undefined {
  const { tasks, gather, resources, settings } = context;
  if (!tasks?.sharesMemory || !gather || resources.holdsState || widthOf(tasks, settings) < 2)
    return undefined;
  const fields = [{ name: "part", type: Str }];
  return async ({ value: partition, blocks }) => {
    const id = context.newPartId?.(layout.prefix) ?? randomId(context.random);
    const rows: Plan = { kind: "blocks", fields: layout.columns, blocks };
    const input: Plan = { kind: "write", fields, layout, partition, id, input: rows };
    for await (const { columns } of gather({ kind: "gather", fields, input, tasks: 1 }, context))
      return decodeData(bytesOf(columns[0].get(0) as string)) as NewPart;
    return undefined;
  };
}
