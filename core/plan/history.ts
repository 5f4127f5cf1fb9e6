/** Which snapshot of a database a query reads. */
import { castValue } from "../builtins/cast/cast.ts";
import type { Moment } from "../catalog/catalog.ts";
import type { Snapshot } from "../catalog/snapshot.ts";
import { textToByteString } from "../columns/bytes.ts";
import { dateTime64, Str } from "../columns/types.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail, withPlace } from "../errors.ts";
import type { Settings } from "../settings/index.ts";
import type { PlanContext } from "./context.ts";

export async function snapshotToRead(database: string, context: PlanContext): Promise<Snapshot> {
  const { catalog, settings, pinned } = context;
  const moment = momentOf(settings);
  if (moment) return catalog.readAt(database, moment);
  const newest = await catalog.read(database);
  const isPinned = pinned?.database === database && pinned.number >= newest.horizon;
  return isPinned ? catalog.readAt(database, pinned) : newest;
}

/** Undefined for the present. */
export function momentOf({ as_of_snapshot: number, as_of_time: time }: Settings): Moment | undefined {
  if (number > 0 && time !== "") fail("BAD_ARGUMENTS", "Give either as_of_snapshot or as_of_time, not both");
  if (time === "") return number > 0 ? { number } : undefined;
  return withPlace(
    () => "in setting as_of_time",
    () => momentAt({ type: Str, value: textToByteString(time) }),
  );
}

export function momentAt({ type, value }: TypedValue): { time: number } {
  return { time: Number(castValue(value, type, dateTime64(3))) };
}
