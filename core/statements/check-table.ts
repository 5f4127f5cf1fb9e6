import { storesParts } from "../catalog/engines.ts";
import { type Part, partName } from "../catalog/part.ts";
import { partsOf } from "../catalog/table-parts.ts";
import { textToByteString } from "../columns/bytes.ts";
import { Str, UInt8 } from "../columns/types.ts";
import type { ErrorName } from "../error-codes.ts";
import { fail, QueryError } from "../errors.ts";
import { checkLimits } from "../exec/context.ts";
import { checkPart } from "../mergetree/check-part.ts";
import { layoutOfTable } from "../plan/table-schema.ts";
import type { Check } from "../sql/ast/statement.ts";
import { openStorage, type QueryContext, type Rows } from "./context.ts";
import { partitionTest } from "./partition-spec.ts";
import { listedRows } from "./select.ts";

/** Any other failure says nothing about the part, and fails the statement. */
const DAMAGE: readonly ErrorName[] = [
  "CHECKSUM_DOESNT_MATCH",
  "CORRUPTED_DATA",
  "FILE_DOESNT_EXIST",
  "CANNOT_READ_ALL_DATA",
];

const FIELDS = [
  { name: "part_path", type: Str },
  { name: "is_passed", type: UInt8 },
  { name: "message", type: Str },
];

export async function checkTable(statement: Check, context: QueryContext): Promise<Rows> {
  const { database, table } = await openStorage(statement.table, context);
  if (!storesParts(table.definition))
    fail("NOT_IMPLEMENTED", `Engine ${table.definition.engine.name} stores nothing to check`);
  const layout = layoutOfTable(database, table.definition, context);
  const parts = (await partsOf(database, table, context)).filter(
    partitionTest(statement.parts, layout, context),
  );
  if (statement.parts?.kind === "part" && parts.length === 0) {
    fail("NO_SUCH_DATA_PART", `Table ${table.name} has no part ${statement.parts.name}`);
  }
  const rows: [string, number, string][] = [];
  for (const part of parts) {
    checkLimits(context);
    const damage = await damageOf(layout.prefix, part, context);
    rows.push([partName(part), Number(damage === ""), textToByteString(damage)]);
  }
  if (!context.settings.check_query_single_value_result) return listedRows(FIELDS, rows, context);
  return listedRows(
    [{ name: "result", type: UInt8 }],
    [[Number(rows.every(([, isPassed]) => isPassed))]],
    context,
  );
}

async function damageOf(prefix: string, part: Part, context: QueryContext): Promise<string> {
  try {
    await checkPart(prefix, part, context);
    return "";
  } catch (thrown) {
    if (thrown instanceof QueryError && DAMAGE.includes(thrown.kind)) return thrown.message;
    throw thrown;
  }
}
