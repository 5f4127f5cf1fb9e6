/** Where a database's objects are in the bucket. */
import { byteStringToText, textToByteString } from "../columns/bytes.ts";

/** Holds what queries exchange and spill. */
export const TEMPORARY_PREFIX = "tmp/";

export const SESSIONS_PREFIX = `${TEMPORARY_PREFIX}sessions/`;
export const SLOTS_PREFIX = `${TEMPORARY_PREFIX}running/`;
export const INSERT_LISTS_PREFIX = `${TEMPORARY_PREFIX}inserts/`;

/** By prefix: a query's own objects, its slot, and the list of a distributed insert's batches. */
const TEMPORARY_SHAPES = [
  [TEMPORARY_PREFIX, /^[0-9a-f]{32}\//],
  [SLOTS_PREFIX, /^\d{15}-[0-9a-f]{32}-[0-9a-f]{16}$/],
  [INSERT_LISTS_PREFIX, /^[0-9a-z]+-[tqc][0-9a-z]+$/],
] as const;

const LOG_DIGITS = 15;
const LAST_NUMBER = 10 ** LOG_DIGITS - 1;

const escapeByte = (byte: string): string => `=${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;

/**
 * A name is escaped down to characters that mean nothing in a key, a URL or a path, and that stay
 * distinct on a file system that ignores letter case.
 */
export function databasePrefix(database: string): string {
  const prefix = `${textToByteString(database).replace(/[^a-z0-9_-]/g, escapeByte)}/`;
  return prefix === TEMPORARY_PREFIX ? prefix.replace(/^./, escapeByte) : prefix;
}

/** Undefined for a folder that is not a database's. */
export function databaseOfFolder(folder: string): string | undefined {
  const bytes = folder.replace(/=([0-9a-f]{2})/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  const database = byteStringToText(bytes);
  return databasePrefix(database) === `${folder}/` ? database : undefined;
}

export const databaseOfPrefix = (prefix: string): string => databaseOfFolder(prefix.slice(0, -1)) as string;

export const logPrefix = (database: string): string => `${databasePrefix(database)}log/`;
export const latestKey = (database: string): string => `${databasePrefix(database)}latest`;
export const probeKey = (database: string): string => `${databasePrefix(database)}probe`;
export const sweepKey = (database: string): string => `${databasePrefix(database)}sweep`;
export const manifestKey = (database: string, id: string): string =>
  `${databasePrefix(database)}manifests/${id}`;

export const fileIndexFolder = (database: string, id: string): string =>
  `${databasePrefix(database)}parts/${id}/`;

/** The id of the part or manifest that an object belongs to, and the basis that is stamped on it. */
export function ownerOfKey(key: string): { id: string; basis: number } | undefined {
  const match = /^[^/]+\/(?:parts|manifests)\/([0-9a-f]{32}-(\d+))(?:\/|$)/.exec(key);
  return match ? { id: match[1], basis: Number(match[2]) } : undefined;
}

/** Keys count down, so that a listing begins with the newest. */
export const countdown = (number: number): string => String(LAST_NUMBER - number).padStart(LOG_DIGITS, "0");

export function logKey(database: string, number: number): string {
  return logPrefix(database) + countdown(number);
}

export function numberOfLogKey(key: string): number {
  return LAST_NUMBER - Number(key.slice(-LOG_DIGITS));
}

export function isLogKey(database: string, key: string): boolean {
  return key === logKey(database, numberOfLogKey(key));
}

/** False for whatever else a user may keep in a folder of that name. */
export function isTemporaryKey(key: string): boolean {
  return TEMPORARY_SHAPES.some(
    ([prefix, rest]) => key.startsWith(prefix) && rest.test(key.slice(prefix.length)),
  );
}

export function isSessionKey(key: string): boolean {
  return key.startsWith(SESSIONS_PREFIX) && /^[0-9a-f]{64}\//.test(key.slice(SESSIONS_PREFIX.length));
}
