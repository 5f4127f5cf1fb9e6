/**
 * Passwords as they are stored: PBKDF2-SHA256, with a random salt, of the password's SHA-256. That inner
 * digest is the one that ClickHouse stores, so a user can be brought over without knowing the password.
 */

import { encodeText } from "../columns/bytes.ts";
import { fail } from "../errors.ts";
import { hexOf, type Runtime, randomId } from "../runtime.ts";

/** The most that Workers allow. */
const ROUNDS = 100_000;

export interface StoredPassword {
  readonly rounds: number;
  readonly salt: string;
  readonly hash: string;
  /** What follows the password in the inner digest. */
  readonly innerSalt?: string;
}

/** Takes as long to check as any other, and matches nothing. */
export const DECOY: StoredPassword = { rounds: ROUNDS, salt: "0".repeat(32), hash: "-".repeat(64) };

type Hasher = Pick<Runtime, "codecs">;

/** Quick, so it is never stored as it is. */
export async function digestOf(text: string, { codecs }: Hasher): Promise<string> {
  return hexOf(await codecs.sha256(encodeText(text)));
}

async function stretched(digest: string, salt: string, rounds: number, { codecs }: Hasher): Promise<string> {
  return hexOf(await codecs.pbkdf2(encodeText(digest), encodeText(salt), rounds));
}

export async function storedPassword(
  digest: string,
  innerSalt: string | undefined,
  runtime: Pick<Runtime, "codecs" | "random">,
): Promise<StoredPassword> {
  const salt = randomId(runtime.random);
  return { rounds: ROUNDS, salt, hash: await stretched(digest, salt, ROUNDS, runtime), innerSalt };
}

export async function isPassword(password: string, stored: StoredPassword, hasher: Hasher): Promise<boolean> {
  const digest = await digestOf(password + (stored.innerSalt ?? ""), hasher);
  return isSameDigest(await stretched(digest, stored.salt, stored.rounds, hasher), stored.hash);
}

/** Takes the same time wherever they differ. */
export function isSameDigest(a: string, b: string): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a.charCodeAt(i) ^ b.charCodeAt(i);
  return difference === 0;
}

/** The one answer to a wrong name, a wrong password and a password that has expired. */
export function refuseCredentials(): never {
  fail("AUTHENTICATION_FAILED", "Authentication failed: the user name or the password is wrong");
}
