/** Compares generated queries with ClickHouse. */

import { offerHelp } from "../../infra/help.ts";
import { judge } from "../conformance/judge.ts";
import { openClickHouse } from "../peers/engines.ts";
import { testEngine } from "../support/engine.ts";
import { normalized, queryOf, setUp } from "./queries.ts";

offerHelp(`Usage: npm run compare -- [COUNT [FIRST_SEED]]

Compares the answers to generated queries, 1,000 by default, with ClickHouse's.`);
const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
const FORMAT = "TabSeparatedWithNamesAndTypes";
const [clickhouse, db] = [openClickHouse(), await testEngine()];
// These rewrites change ClickHouse's own answers: `sum(if(p, 0, x))` where p is NULL, and `min(x + 1)` of no rows.
await clickhouse.query(`SET max_threads = 1, optimize_rewrite_aggregate_function_with_if = 0,
  optimize_arithmetic_operations_in_aggregate_functions = 0`);
for (const sql of setUp) await Promise.all([clickhouse.query(sql), db.run(sql)]);

function answerOf(sql, result) {
  const withRowsInOrder = (text) => {
    const [names, types, ...rows] = text.toString().split("\n");
    return { output: Buffer.from([names, types, ...normalized(sql, rows.join("\n"))].join("\n")) };
  };
  return result.then(withRowsInOrder, (error) => ({
    error: error.code,
    message: error.message.slice(0, 200),
  }));
}

let [refused, differing] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  const sql = queryOf(seed);
  const [theirs, ours] = await Promise.all([
    answerOf(sql, clickhouse.query(sql, FORMAT)),
    answerOf(sql, db.run(sql, { defaultFormat: FORMAT })),
  ]);
  // A query that ClickHouse refuses has no answer to compare with.
  const difference = theirs.error ? undefined : judge({ sql: "ORDER BY", ...theirs }, ours);
  if (theirs.error) refused++;
  if (difference) console.log(`${++differing}. seed ${seed}: ${sql}\n${difference}\n`);
}
console.log(`${count} queries: ${differing} differ, and ClickHouse refused ${refused}`);
clickhouse.close();
process.exitCode = differing > 0 ? 1 : 0;
