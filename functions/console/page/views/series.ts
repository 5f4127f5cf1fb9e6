/** From a result's rows to what a chart draws. */
import type { ResultTable } from "../session.ts";
import { isNumeric, isTemporal, magnitudeOf } from "./values.ts";

export const CHART_KINDS = ["Bars", "Lines", "Points"] as const;
/** One for each colour. */
const MOST_SERIES = 8;
const MOST_BARS = 200;

/** Columns are given by position. */
export interface ChartChoice {
  readonly kind: (typeof CHART_KINDS)[number];
  readonly x: number;
  /** Absent for every other column of numbers. */
  readonly y?: number;
  /** Each of its values makes a series. */
  readonly split?: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  /** Both as the server printed them. */
  readonly label: string;
  readonly value: string;
}

export interface Series {
  readonly name: string;
  /** In the order of `x`. */
  readonly points: readonly Point[];
}

export interface ChartData {
  readonly kind: ChartChoice["kind"];
  /** With labels, `x` is a position among them. */
  readonly axis: "time" | "number" | readonly string[];
  readonly series: readonly Series[];
  /** What had to be left out. */
  readonly omissions: readonly string[];
}

/** Undefined if there is nothing to measure. */
export function firstChoice({ columns, rows }: ResultTable): ChartChoice | undefined {
  const numbers = columns.flatMap(({ type }, i) => (isNumeric(type) ? i : []));
  if (numbers.length === 0 || rows.length === 0) return undefined;
  const x = Math.max(
    0,
    columns.findIndex(({ type }) => isTemporal(type)),
  );
  const repeats = new Set(rows.map((row) => row[x])).size < rows.length;
  const split = repeats ? columns.findIndex(({ type }, i) => i !== x && !isNumeric(type)) : -1;
  const isContinuous = isTemporal(columns[x].type) || (numbers.includes(x) && rows.length > 40);
  const kind = isContinuous ? "Lines" : "Bars";
  const y = numbers.find((i) => i !== x) ?? x;
  return split >= 0 ? { kind, x, y, split } : { kind: repeats && isContinuous ? "Points" : kind, x, y };
}

export function chartData({ columns, rows }: ResultTable, { kind, x, y, split }: ChartChoice): ChartData {
  const { type } = columns[x];
  const hasLabels = kind === "Bars" || !(isTemporal(type) || isNumeric(type));
  const measured =
    y === undefined ? columns.flatMap((column, i) => (i !== x && isNumeric(column.type) ? i : [])) : [y];
  const labels: string[] = [];
  const places = new Map<string, number>();
  const byName = new Map<string, Point[]>();
  const omissions = new Set<string>();
  // Without a split, rows that share a label each get a place, so that none hides another.
  const placeOf = (label: string): number => {
    if (split === undefined || !places.has(label)) places.set(label, labels.push(label) - 1);
    return places.get(label) as number;
  };
  for (const row of rows) {
    const label = row[x] ?? "NULL";
    const place = hasLabels ? placeOf(label) : magnitudeOf(row[x], type);
    if (hasLabels && place >= MOST_BARS) {
      omissions.add(`Only the first ${MOST_BARS} values of ${columns[x].name} are drawn.`);
      continue;
    }
    for (const i of measured) {
      const parts = [
        split !== undefined && (row[split] ?? "NULL"),
        (split === undefined || measured.length > 1) && columns[i].name,
      ];
      const name = parts.filter((part) => part !== false).join(": ");
      if (!byName.has(name) && byName.size < MOST_SERIES) byName.set(name, []);
      if (!byName.has(name)) omissions.add(`Only the first ${MOST_SERIES} series are drawn.`);
      const point = { x: place, y: magnitudeOf(row[i], columns[i].type), label, value: row[i] ?? "NULL" };
      if (Number.isFinite(point.x)) byName.get(name)?.push(point);
    }
  }
  const series = Array.from(byName, ([name, points]) => ({ name, points: points.sort((a, b) => a.x - b.x) }));
  const scale = isTemporal(type) ? "time" : "number";
  return { kind, axis: hasLabels ? labels.slice(0, MOST_BARS) : scale, series, omissions: [...omissions] };
}
