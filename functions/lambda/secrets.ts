/**
 * Anyone who can see a function can read its variables. So in place of a variable GRANARY_X there may be
 * GRANARY_X_SECRET, which names a secret in Secrets Manager.
 */
import { accountOfEnvironment } from "../node/aws.ts";
import { jsonService } from "../node/aws-json.ts";

/** How long a changed password takes to reach a warm function. */
const FRESH_MILLISECONDS = 60_000;

type Env = NodeJS.ProcessEnv;

/** Gives what `make` made of the variables with their secrets, and has it made anew when a secret changes. */
export function withSecrets<T>(env: Env, make: (env: Env) => T): () => Promise<T> {
  let latest: { secrets: string; made: T } | undefined;
  let readAt = 0;
  return async () => {
    if (latest && Date.now() - readAt < FRESH_MILLISECONDS) return latest.made;
    try {
      const values = await readSecrets(env);
      const secrets = JSON.stringify(values);
      if (secrets !== latest?.secrets) latest = { secrets, made: make({ ...env, ...values }) };
    } catch (thrown) {
      if (!latest) throw thrown;
      process.stderr.write(`The secrets stay as they were. ${(thrown as Error).message}\n`);
    }
    readAt = Date.now();
    return latest.made;
  };
}

async function readSecrets(env: Env): Promise<Env> {
  const names = Object.keys(env).filter((name) => /^GRANARY_\w+_SECRET$/.test(name) && env[name]);
  const read = async (name: string): Promise<[string, string]> => {
    const call = jsonService("secretsmanager", accountOfEnvironment());
    const { SecretString } = await call<{ SecretString: string }>("GetSecretValue", { SecretId: env[name] });
    return [name.slice(0, -"_SECRET".length), SecretString];
  };
  return Object.fromEntries(await Promise.all(names.map(read)));
}
