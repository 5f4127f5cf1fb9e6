/** Writes ClickHouse's answers into case files. */
import { readFileSync, writeFileSync } from "node:fs";
import { offerHelp } from "../../infra/help.ts";
import { openClickHouse } from "../peers/engines.ts";
import { parseCases, printCases } from "./case-file.ts";
import { DATABASE, FORMAT, judge } from "./judge.ts";
import { resetDatabase } from "./replay.ts";

offerHelp(`Usage: npm run record -- tests/conformance/cases/FILE.sql...

Writes ClickHouse's answers into case files.`);
const clickhouse = openClickHouse();

async function send(sql, database) {
  await clickhouse.query(`USE ${database}`);
  return clickhouse.query(sql, FORMAT).then(
    (output) => ({ output }),
    ({ code, message }) => ({ error: code, message }),
  );
}

async function answers(steps, threads) {
  await clickhouse.query(`SET max_threads = ${threads}, max_execution_time = 10`);
  await resetDatabase(send);
  const answered = [];
  for (const { sql } of steps) answered.push({ sql, ...(await send(sql, DATABASE)) });
  return answered;
}

for (const path of process.argv.slice(2)) {
  const cases = parseCases(readFileSync(path, "utf8"));
  for (const each of cases) {
    const [first, second] = [await answers(each.steps, 1), await answers(each.steps, 4)];
    if (first.some((step, i) => judge(step, second[i])))
      console.log(`${each.name}: the answer is not repeatable`);
    // An answer that still agrees stays as it is, which keeps the diff to what changed.
    each.steps = first.map((step, i) => (judge(step, each.steps[i]) ? step : each.steps[i]));
  }
  writeFileSync(path, printCases(cases));
}
clickhouse.close();
