/** Runs loads ahead of their consumer, in bounded memory. */

export interface Load<T> {
  /** About how many bytes it holds from its start until its result has been used. */
  readonly cost: number;
  start(): Promise<T>;
}

export interface ReadAheadLimits {
  readonly loads: number;
  /** The budget starts small and doubles with each result, so that a LIMIT wastes little. */
  readonly firstBytes: number;
  readonly mostBytes: number;
}

/** Yields results in order. A failure is thrown when its turn comes, and never if the consumer has left. */
export async function* readAhead<T>(loads: Iterable<Load<T>>, limits: ReadAheadLimits): AsyncGenerator<T> {
  const started: { cost: number; result: Promise<T> }[] = [];
  let budget = Math.min(limits.firstBytes, limits.mostBytes);
  let held = 0;
  const oldest = (): Promise<T> => {
    const [{ cost, result }] = started.splice(0, 1);
    held -= cost;
    budget = Math.min(2 * budget, limits.mostBytes);
    return result;
  };

  for (const { cost, start } of loads) {
    while (started.length > 0 && (started.length >= limits.loads || held + cost > budget)) yield oldest();
    const result = start();
    result.catch(() => {});
    started.push({ cost, result });
    held += cost;
  }
  while (started.length > 0) yield oldest();
}
