/** Times the same queries on Granary and on its peers, turn by turn, and checks that the answers agree. */
import { judge } from "../conformance/judge.ts";

const WARM_UPS = 5;
const RUNS = 9;

/** An engine is `{ name, run(sql) }`, Granary first. Prints a table of best times and ratios. */
export async function compare(title, queries, engines) {
  const [, ...peers] = engines;
  const rows = [["Query", "Granary", ...peers.flatMap(({ name }) => [name, "Ratio"])]];
  for (const [name, sql] of Object.entries(queries)) {
    await checkAnswers(sql, engines);
    const [ours, ...theirs] = await bestTimes(sql, engines);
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

async function bestTimes(sql, engines) {
  const best = engines.map(() => Infinity);
  for (let round = -WARM_UPS; round < RUNS; round++) {
    for (const [i, engine] of engines.entries()) {
      const start = performance.now();
      await engine.run(sql);
      if (round >= 0) best[i] = Math.min(best[i], performance.now() - start);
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
