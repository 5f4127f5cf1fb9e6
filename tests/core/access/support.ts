import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { given } from "../statements/support.ts";

export const as = (user, settings = {}) => ({
  credentials: { user, password: `${user}'s secret` },
  settings,
});

export const createUser = (user, clauses = "") =>
  `CREATE USER ${user} IDENTIFIED BY '${user}\\'s secret' ${clauses}`;

/** Codecs whose slow hash takes one round, and is counted. */
export async function quickHashing() {
  const { codecs } = await nodeRuntime();
  const hashes = { count: 0 };
  const pbkdf2 = (secret, salt) => {
    hashes.count++;
    return codecs.pbkdf2(secret, salt, 1);
  };
  return { hashes, codecs: { ...codecs, pbkdf2 } };
}

/** An engine that has run the statements as the administrator. */
export async function withUsers(statements, overrides = {}) {
  const { hashes, codecs } = await quickHashing();
  return { ...(await given(statements, { codecs, ...overrides })), hashes };
}
