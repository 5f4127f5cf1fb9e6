/** Times the same queries on several engines, turn by turn, and checks that the answers agree. */
import { judge } from "../conformance/judge.ts";

const TURNS = 3;
/** Added to both sides of a ratio, so that the quickest queries do not decide the score. */
const FLOOR_MILLISECONDS = 10;

export const ratioOf = (ours, theirs) => (ours + FLOOR_MILLISECONDS) / (theirs + FLOOR_MILLISECONDS);
export const milliseconds = (time) => `${Math.round(time).toLocaleString("en")} ms`;

export function geometricMean(values) {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** Prints a table of best times, with the ratio of the first engine's to each other's, and the score. */
export async function compare(title, queries, engines) {
  const [first, ...peers] = engines;
  const rows = [["Query", first.name, ...peers.flatMap(({ name }) => [name, "Ratio"])]];
  const ratios = peers.map(() => []);
  for (const sql of Object.values(queries)) await checkAnswers(sql, engines);
  for (const [name, sql] of Object.entries(queries)) {
    const [ours, ...theirs] = await bestTimes(engines.map((engine) => () => engine.run(sql)));
    for (const [i, time] of theirs.entries()) ratios[i].push(ratioOf(ours, time));
    rows.push([
      name,
      milliseconds(ours),
      ...theirs.flatMap((time, i) => [milliseconds(time), ratios[i].at(-1).toFixed(2)]),
    ]);
  }
  rows.push(["Geometric mean", "", ...ratios.flatMap((each) => ["", geometricMean(each).toFixed(2)])]);
  printTable(title, rows);
}

/** Also serves as the warm-up. */
export async function checkAnswers(sql, [first, ...peers]) {
  const ours = await first.run(sql);
  for (const peer of peers) {
    const theirs = await peer.run(sql);
    const difference = peer.agrees
      ? !peer.agrees(theirs, ours) && `expected ${JSON.stringify(theirs)}\n     got ${ours}`
      : judge({ sql, output: Buffer.from(theirs) }, { output: Buffer.from(ours) });
    if (difference) throw new Error(`${peer.name} gives another answer to ${sql}\n${difference}`);
  }
}

export async function bestTimes(runs) {
  const best = runs.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [i, run] of runs.entries()) best[i] = Math.min(best[i], await timed(run));
  }
  return best;
}

export async function timed(run) {
  const start = performance.now();
  await run();
  return performance.now() - start;
}

export function printTable(title, [header, ...rows]) {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
  const line = (cells) =>
    `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(" | ")} |`;
  console.log(
    `\n${title}\n\n${[header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`,
  );
}
