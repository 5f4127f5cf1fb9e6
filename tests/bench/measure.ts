/** Times the same queries on Granary and on its peers, turn by turn, and checks that the answers agree. */
import { judge } from "../conformance/judge.ts";

/** A query gets this long to warm up, then as long again to be timed, but at least this many turns each. */
const MILLISECONDS = 1500;
const LEAST_TURNS = { warmUp: 1, timed: 3 };

/** An engine is `{ name, run(sql) }`, Granary first. Prints a table of best times and ratios. */
export async function compare(title, queries, engines) {
  const [, ...peers] = engines;
  const rows = [["Query", "Granary", ...peers.flatMap(({ name }) => [name, "Ratio"])]];
  for (const [name, sql] of Object.entries(queries)) {
    await checkAnswers(sql, engines);
    await bestTimes(sql, engines, LEAST_TURNS.warmUp);
    const [ours, ...theirs] = await bestTimes(sql, engines, LEAST_TURNS.timed);
    rows.push([
      name,
      milliseconds(ours),
      ...theirs.flatMap((time) => [milliseconds(time), (ours / time).toFixed(2)]),
    ]);
  }
  printTable(title, rows);
}

async function checkAnswers(sql, [ours, peer]) {
  const answerOf = async (engine) => ({ output: Buffer.from(await engine.run(sql)) });
  const difference = judge({ sql, ...(await answerOf(peer)) }, await answerOf(ours));
  if (difference) throw new Error(`The answers differ for ${sql}\n${difference}`);
}

async function bestTimes(sql, engines, leastTurns) {
  const best = engines.map(() => Infinity);
  const end = performance.now() + MILLISECONDS;
  for (let turn = 0; turn < leastTurns || performance.now() < end; turn++) {
    for (const [i, engine] of engines.entries()) {
      const start = performance.now();
      await engine.run(sql);
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best;
}

const milliseconds = (time) => `${time.toFixed(1)} ms`;

export function printTable(title, [header, ...rows]) {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
  const line = (cells) =>
    `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(" | ")} |`;
  console.log(
    `\n${title}\n\n${[header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`,
  );
}
