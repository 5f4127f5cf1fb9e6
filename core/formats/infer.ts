/** Finds the columns of data that comes without a table. */
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { DescribeOptions } from "./format.ts";
import { knownOnly, orText } from "./infer/settle.ts";
import { uniteTypes } from "./infer/unite.ts";
import { inputFormat } from "./registry.ts";

export interface InferredSchema {
  readonly fields: readonly Field[];
  /** The whole input again, for one reader. Its `return` closes the source, even if nothing was read. */
  readonly input: AsyncIterableIterator<Uint8Array>;
}

export async function inferSchema(
  formatName: string,
  input: AsyncIterable<Uint8Array>,
  options: DescribeOptions,
): Promise<InferredSchema> {
  const { name, describe } = inputFormat(formatName);
  if (!describe)
    fail("BAD_ARGUMENTS", `Format ${name} does not tell its columns, so a structure has to be given`);
  const source = input[Symbol.asyncIterator]();
  const sampled: Uint8Array[] = [];
  const sample = async (): Promise<IteratorResult<Uint8Array>> => {
    const next = await source.next();
    if (!next.done) sampled.push(next.value);
    return next;
  };
  try {
    const fields = await describe({ [Symbol.asyncIterator]: () => ({ next: sample }) }, options);
    checkNames(fields);
    return { fields, input: replayed(sampled, source) };
  } catch (thrown) {
    await source.return?.();
    throw thrown;
  }
}

function checkNames(fields: readonly Field[]): void {
  const refuse = (reason: string): never =>
    fail("CANNOT_EXTRACT_TABLE_STRUCTURE", `Cannot infer the columns: ${reason}`);
  if (fields.length === 0) refuse("the data is empty");
  const seen = new Set<string>();
  for (const { name } of fields) {
    if (seen.has(name)) refuse(`two are named '${name}'`);
    seen.add(name);
  }
}

function replayed(
  sampled: Uint8Array[],
  source: AsyncIterator<Uint8Array>,
): AsyncIterableIterator<Uint8Array> {
  const unread = sampled.reverse();
  return {
    async next() {
      const value = unread.pop();
      return value ? { value } : source.next();
    },
    return: async () => (await source.return?.()) ?? { done: true, value: undefined },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Every column of any schema, in order of appearance, with a type that takes its values from them all. */
export function uniteSchemas(schemas: readonly (readonly Field[])[]): Field[] {
  const united = new Map<string, Field["type"]>();
  for (const { name, type } of schemas.flat()) {
    const earlier = united.get(name);
    united.set(
      name,
      uniteTypes(earlier ?? knownOnly(type), knownOnly(type), "json") ??
        fail("TYPE_MISMATCH", `Column ${name} is ${earlier?.name} in one file and ${type.name} in another`),
    );
  }
  return Array.from(united, ([name, type]) => ({ name, type: orText(type) }));
}

/** How the data of each format starts, in the order in which to try them. */
const STARTS: readonly (readonly [format: string, start: RegExp])[] = [
  ["Parquet", /^PAR1/],
  ["Arrow", /^(ARROW1|\xff{4})/],
  ["JSON", /^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/],
  ["JSONCompactEachRow", /^\s*\[[^\t\n]*\]\s*,?\s*(\[|$)/],
  ["Values", /^\s*\([^\t\n]*\)\s*,?\s*(\(|$)/],
  ["TSKV", /^(tskv\t)?\w+=[^\t\n]*(\t\w+=[^\t\n]*)+(\n|$)/],
  ["TabSeparated", /^[^\n"]*\t/],
];

/** The likeliest format of data that starts with the given byte string. */
export function formatOfContent(start: string): string {
  const sample = start.slice(0, 4096);
  return STARTS.find(([, pattern]) => pattern.test(sample))?.[0] ?? "CSV";
}
