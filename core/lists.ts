/** Small helpers over lists. */

export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

/** `start`, `start + 1`, and so on up to, but without, `end`. */
export function positions(start: number, end: number): number[] {
  const list = new Array<number>(end - start);
  for (let i = 0; i < list.length; i++) list[i] = start + i;
  return list;
}

/** The start and end of each stretch of equal neighbours. */
export function* equalRuns(labels: readonly number[]): Generator<[number, number]> {
  for (let start = 0, end = 1; start < labels.length; end++) {
    if (labels[end] === labels[start]) continue;
    yield [start, end];
    start = end;
  }
}

/** Cuts a list into stretches that weigh at most `limit`, but hold at least one item. */
export function* runsUpTo(weights: readonly number[], limit: number): Generator<[number, number]> {
  for (let start = 0; start < weights.length; ) {
    let end = start + 1;
    for (let total = weights[start]; end < weights.length && total + weights[end] <= limit; end++) {
      total += weights[end];
    }
    yield [start, end];
    start = end;
  }
}

/** Groups come in order of first appearance, and keep the order of their items. */
export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups.values()];
}
