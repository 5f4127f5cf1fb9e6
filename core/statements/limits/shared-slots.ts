/**
 * Bounds how many queries run at once on all hosts together, by an empty object in the bucket for each.
 *
 * Invariant: a query writes its object first, and runs only once a listing shows few enough of them. Of any
 * queries that run together, the last to list saw them all, so there are never too many. An object that
 * its holder has stopped renewing lapses, by the store's own clock.
 */
import { digestOf } from "../../access/passwords.ts";
import { SLOTS_PREFIX } from "../../catalog/keys.ts";
import { LEASE_MILLISECONDS } from "../../exec/memory.ts";
import { backOff, randomId } from "../../runtime.ts";
import type { QueryContext } from "../context.ts";
import { refuseQuery, renewUntil } from "./slots.ts";

const EMPTY = new Uint8Array(0);
const LOOKS = 4;

/** Costs nothing unless the query has one of the two limits. */
export async function takeSharedSlot(context: QueryContext): Promise<void> {
  const { settings, cleaner: store, clock, signal } = context;
  if (!settings.max_concurrent_queries_for_user && !settings.max_concurrent_queries_for_all_users) return;
  const owner = (await digestOf(context.access.user, context)).slice(0, 16);
  const key = `${SLOTS_PREFIX}${String(clock.now()).padStart(15, "0")}-${randomId(context.random)}-${owner}`;
  let writing = store.put(key, EMPTY);
  // A write that is under way would bring the object back.
  context.onEnd(() => Promise.allSettled([writing]).then(() => store.delete([key])));
  await writing;
  renewUntil(signal, clock, () => {
    writing = store.put(key, EMPTY).catch(() => undefined);
  });

  for (let look = 1; ; look++) {
    const running = await liveKeys(key, context);
    const rivals = [
      ["max_concurrent_queries_for_user", running.filter((each) => each.endsWith(owner))],
      ["max_concurrent_queries_for_all_users", running],
    ] as const;
    const full = rivals.filter(([setting, keys]) => settings[setting] > 0 && keys.length > settings[setting]);
    if (full.length === 0) return;
    // Of those that came together, the later ones leave at once, and the earlier ones wait to see them go.
    for (const [setting, keys] of full)
      if (look === LOOKS || keys.indexOf(key) >= settings[setting]) refuseQuery(setting, settings[setting]);
    await backOff(context, look + 1);
  }
}

/** In order of arrival. */
async function liveKeys(own: string, { cleaner: store }: QueryContext): Promise<string[]> {
  const objects = await store.list({ prefix: SLOTS_PREFIX });
  const oldest = (objects.find(({ key }) => key === own)?.modified ?? 0) - LEASE_MILLISECONDS;
  const lapsed = objects.filter(({ modified }) => modified < oldest).map(({ key }) => key);
  if (lapsed.length > 0) await store.delete(lapsed);
  return objects.map(({ key }) => key).filter((key) => !lapsed.includes(key));
}
