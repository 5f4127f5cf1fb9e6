/**
 * Gives scan tasks the very version of each dictionary that their query has loaded.
 *
 * The rows go through `tmp/`, under a hash of themselves. So a process uploads them once for many queries,
 * and a task's process fetches them once for many tasks. Clean-up removes them as it does any temporary object.
 */
import { Dictionary } from "../builtins/dictionaries/dictionary.ts";
import type { DictionaryShape } from "../builtins/dictionaries/shape.ts";
import type { CallExpr } from "../builtins/expr.ts";
import { callsIn } from "../builtins/load-resources.ts";
import { scalarFunctions } from "../builtins/scalar/registry.ts";
import { LEAST_TEMPORARY_MILLISECONDS } from "../catalog/clean-up.ts";
import { TEMPORARY_PREFIX } from "../catalog/keys.ts";
import { decodeBlock, encodeBlock } from "../columns/binary.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { Digest } from "../columns/digest.ts";
import { stringifyData } from "../columns/plain-data.ts";
import type { ExecContext } from "../exec/context.ts";
import type { Plan } from "../plan/plan.ts";
import { fetchScratch } from "./task.ts";

const FOLDER = `${TEMPORARY_PREFIX}${"0".repeat(32)}/`;

export interface SharedDictionary {
  readonly shape: DictionaryShape;
  /** Absent if the query needs no rows of it. */
  readonly key?: string;
}

/** Rejects if one of them could not be loaded. The coordinator then runs the fragment, and may never need it. */
export function shareDictionaries(fragment: Plan, context: ExecContext): Promise<SharedDictionary[]> {
  const opened = [...context.resources.dictionaries.byName.values()];
  const named = opened.length > 0 ? dictionariesCalledIn(fragment) : [];
  const used = opened.filter(({ shape }) => named.includes(shape.name));
  return Promise.all(
    used.map(async ({ shape, loaded, failure }) => {
      if (failure && !loaded) throw failure;
      return { shape, key: loaded && (await copyOf(loaded, shape, context)) };
    }),
  );
}

function dictionariesCalledIn(fragment: Plan): string[] {
  return (callsIn(fragment) as CallExpr[]).flatMap(({ name, args: [first] }) =>
    scalarFunctions.find(name)?.namesDictionary && first.kind === "constant"
      ? byteStringToText(first.value as string)
      : [],
  );
}

async function copyOf(
  dictionary: Dictionary,
  shape: DictionaryShape,
  { store, clock }: ExecContext,
): Promise<string> {
  const storedAt = clock.now();
  const { copy } = dictionary;
  if (copy && storedAt - copy.storedAt < LEAST_TEMPORARY_MILLISECONDS / 2) return copy.key;
  const bytes = encodeBlock(dictionary.rows);
  const digest = new Digest([stringifyData(shape)]);
  digest.add(bytes);
  const key = `${FOLDER}dictionary-${digest}`;
  await store.put(key, bytes);
  dictionary.copy = { key, storedAt };
  return key;
}

export async function receiveDictionaries(
  shared: readonly SharedDictionary[] | undefined,
  context: ExecContext,
): Promise<void> {
  const { dictionaries } = context.resources;
  const receive = async ({ shape, key }: SharedDictionary): Promise<void> => {
    const opened = dictionaries.open(shape);
    if (key === undefined) return;
    const dictionary =
      dictionaries.cache.get(key) ??
      new Dictionary(shape, decodeBlock(await fetchScratch(context.store, key)), context.startedAt);
    dictionaries.cache.set(key, dictionary, dictionary.byteSize);
    dictionaries.fill(opened, dictionary);
  };
  await Promise.all(shared?.map(receive) ?? []);
}
