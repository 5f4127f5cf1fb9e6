/** How much one column says about another, when values count only as categories or by their order. */

import { NumberColumn, type PlainColumn, TupleColumn, takeFrom } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { array, Float64, tuple, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { checkDomains, numbers, takingReals } from "../doubles.ts";
import { hashTogether } from "../fingerprints.ts";
import type { AggregateFunction } from "../function.ts";
import { fieldsOf, preparing } from "../rows.ts";
import { checkConditions } from "../states/events.ts";
import { bindMoments } from "../states/moments.ts";
import { bindRecords, skippingNaN } from "../states/records.ts";
import { bindTallies, totalOf } from "../states/tallies.ts";
import { ranksOfSorted } from "../statistics/rank-tests.ts";

function entropyOf(counts: readonly number[] | Float64Array): number {
  const total = totalOf(counts);
  return totalOf(counts.map((count) => (count / total) * Math.log2(total / count)));
}

export const entropy: AggregateFunction = {
  name: "entropy",
  summary: "The Shannon entropy, in bits, of the values or of their combinations.",
  examples: [["SELECT entropy(number % 4) FROM numbers(8)", "2"]],
  arity: [1, Infinity],
  bind: ({ args }) => {
    const bound = preparing(
      bindTallies(UInt64, Float64, (_hashes, counts) => entropyOf(counts)),
      (groups, columns) => [groups, [new NumberColumn(hashTogether(columns, groups.rows))]],
    );
    return args.length === 1 ? skippingNaN(args, bound) : bound;
  },
};

/** A table of how often each value of one column comes with each value of another. */
interface CrossTable {
  readonly total: number;
  readonly cells: Float64Array;
  readonly rows: number[];
  readonly columns: number[];
  /** Pearson's chi-squared over the total. */
  readonly phiSquared: number;
}

function crossTable(pairs: PlainColumn, cells: Float64Array): CrossTable {
  const [firsts, seconds] = fieldsOf(pairs).map(valuesOf);
  const [rows, columns] = [firsts, seconds].map((keys) => {
    const totals = new Map<Value, number>();
    for (const [i, key] of keys.entries()) totals.set(key, (totals.get(key) ?? 0) + cells[i]);
    return totals;
  });
  const shares = cells.map(
    (count, i) => (count * count) / Number(rows.get(firsts[i])) / Number(columns.get(seconds[i])),
  );
  const phiSquared = Math.max(0, totalOf(shares) - 1);
  return {
    total: totalOf(cells),
    cells,
    rows: [...rows.values()],
    columns: [...columns.values()],
    phiSquared,
  };
}

function association(
  name: string,
  summary: string,
  shown: string,
  measure: (table: CrossTable) => number,
): AggregateFunction {
  const result = (pairs: PlainColumn, cells: Float64Array): number =>
    totalOf(cells) < 2 ? NaN : measure(crossTable(pairs, cells));
  return {
    name,
    summary,
    examples: [[`SELECT round(${name}(number % 4, number % 6), 3) FROM numbers(120)`, shown]],
    arity: [2, 2],
    bind: () =>
      preparing(bindTallies(tuple([UInt64, UInt64]), Float64, result), (groups, args) => {
        const hashes = args.map((column) => new NumberColumn(hashTogether([column], groups.rows)));
        return [groups, [new TupleColumn(hashes, groups.rows)]];
      }),
  };
}

function correctedV({ total, rows, columns, phiSquared }: CrossTable): number {
  const degrees = [rows.length - 1, columns.length - 1];
  const unbiased = Math.max(0, phiSquared - (degrees[0] * degrees[1]) / (total - 1));
  return Math.sqrt(
    unbiased / (Math.min(...degrees.map((each) => each - (each * each) / (total - 1))) || NaN),
  );
}

export const associations = [
  association(
    "cramersV",
    "Cramér's V of two columns: 0 if they are unrelated, 1 if one determines the other.",
    "0.577",
    ({ rows, columns, phiSquared }) =>
      Math.sqrt(phiSquared / (Math.min(rows.length, columns.length) - 1 || NaN)),
  ),
  association(
    "cramersVBiasCorrected",
    "Cramér's V with Bergsma's correction for small samples.",
    "0.547",
    correctedV,
  ),
  association("contingency", "Pearson's contingency coefficient of two columns.", "0.707", ({ phiSquared }) =>
    Math.sqrt(phiSquared / (phiSquared + 1)),
  ),
  association(
    "theilsU",
    "The share of the first column's entropy that the second explains.",
    "0.5",
    ({ cells, rows, columns }) =>
      rows.length > 1 ? 1 - (entropyOf(cells) - entropyOf(columns)) / entropyOf(rows) : 0,
  ),
];

function spearman(xs: PlainColumn, ys: PlainColumn): number {
  const order = sortOrder([{ column: ys }]);
  const [a, b] = [takeFrom(ranksOfSorted(doublesOf(xs)), order), ranksOfSorted(doublesOf(ys.take(order)))];
  const squares = totalOf(a.map((rank, i) => (rank - b[i]) ** 2));
  return 1 - (6 * squares) / (a.length * (a.length ** 2 - 1));
}

export const rankCorr: AggregateFunction = {
  name: "rankCorr",
  summary: "Spearman's rank correlation coefficient.",
  examples: [["SELECT rankCorr(number, -number * number) FROM numbers(5)", "-1"]],
  arity: [2, 2],
  bind(call) {
    checkDomains(call, numbers);
    return skippingNaN(call.args, takingReals(call, bindRecords([Float64, Float64], Float64, spearman)));
  },
};

export const categoricalInformationValue: AggregateFunction = {
  name: "categoricalInformationValue",
  summary: "For each condition but the last, its information value as a predictor of the last.",
  examples: [
    ["SELECT round(categoricalInformationValue(number > 0, number > 1)[1], 3) FROM numbers(4)", "0.347"],
  ],
  arity: [2, Infinity],
  bind(call) {
    checkConditions(call, 0);
    const tag = call.args.length - 1;
    const products = call.args.slice(1).flatMap((_, i) => [[i], [i, tag]]);
    const bound = bindMoments(call.args, [[tag], ...products], array(Float64), ([rows, tagged, ...sums]) =>
      call.args.slice(1).map((_, i) => {
        const [without, within] = [
          (sums[2 * i] - sums[2 * i + 1]) / (rows - tagged),
          sums[2 * i + 1] / tagged,
        ];
        return (without - within) * Math.log(without / within);
      }),
    );
    return preparing(bound, (groups, args) => [
      groups,
      args.map((column) => new NumberColumn(doublesOf(column).map(Math.sign))),
    ]);
  },
};
