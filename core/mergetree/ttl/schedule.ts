/** Tells from a part's record alone when TTL next has work to do on it. */
import type { TableDefinition } from "../../catalog/definition.ts";
import type { Part } from "../../catalog/part.ts";
import { encodeText } from "../../columns/bytes.ts";
import { sipHash128 } from "../../kernels/hashes.ts";
import { tableSettingsOf } from "../../settings/table.ts";

const signatures = new WeakMap<TableDefinition, number | undefined>();

/** Changes whenever the rules may mean something else. Undefined for a table without TTL. */
export function ttlSignature(definition: TableDefinition): number | undefined {
  if (!signatures.has(definition)) signatures.set(definition, hashOfRules(definition));
  return signatures.get(definition);
}

function hashOfRules({ ttl, columns }: TableDefinition): number | undefined {
  const ofColumns = columns.flatMap((column) => (column.ttl ? `${column.id} ${column.ttl}` : []));
  const text = [...(ttl ? [ttl] : []), ...ofColumns].join();
  if (text === "") return undefined;
  const aliases = columns.filter((column) => column.default?.kind === "ALIAS");
  const usesAliases = aliases.some(({ name }) => text.includes(name));
  const spelled = usesAliases ? [text, ...aliases.map((alias) => alias.default?.expression)].join() : text;
  const mentioned = columns
    .filter(({ name }) => spelled.includes(name))
    .map(({ id, name }) => `${id} ${name}`);
  return new Uint32Array(sipHash128(encodeText(`${spelled} ${mentioned}`)).buffer)[0];
}

/** In milliseconds since the epoch. A part that was written under other rules is due at once. */
export function dueAt(definition: TableDefinition, { ttl, level, createdAt = 0 }: Part): number | undefined {
  const signature = ttlSignature(definition);
  if (signature === undefined) return undefined;
  if (ttl?.signature !== signature) return 0;
  const settings = tableSettingsOf(definition.settings);
  // Rows expire all the time, so without a pause a part would be rewritten over and over.
  const after = (pause: number): number => (level > 0 ? createdAt / 1000 + pause : 0);
  const rows = settings.ttl_only_drop_parts ? Infinity : ttl.deleteAt;
  const seconds = Math.min(
    ttl.dropAt,
    Math.max(Math.min(rows, ttl.changeAt), after(settings.merge_with_ttl_timeout)),
    Math.max(ttl.recompressAt, after(settings.merge_with_recompression_ttl_timeout)),
    ttl.moveAt,
  );
  return seconds === Infinity ? undefined : 1000 * seconds;
}
