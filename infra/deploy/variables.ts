/** What a deployment takes from the environment, and from the file .env, which keeps it for the next time. */
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../build/paths.ts";

export const envFile = join(root, ".env");

/** They hold passwords, so no platform gets them as plain variables. */
const SECRETS = ["GRANARY_PASSWORD", "GRANARY_CLUSTERS"];
/** They are about this machine, or the deployment sets them itself. */
const NOT_PASSED = /^GRANARY_(HISTORY|INSTALLING|MAINTENANCE_SECONDS|STORE|SCAN_FUNCTION|\w+_SECRET)$/;

export interface Variables {
  readonly plain: Readonly<Record<string, string>>;
  readonly secret: Readonly<Record<string, string>>;
}

/** The environment wins over the file. */
export function loadEnvFile(): void {
  if (existsSync(envFile)) process.loadEnvFile(envFile);
}

export function variablesOf(env: NodeJS.ProcessEnv): Variables {
  const [plain, secret]: Record<string, string>[] = [{}, {}];
  for (const [name, value] of Object.entries(env).sort()) {
    if (!value || !name.startsWith("GRANARY_") || NOT_PASSED.test(name)) continue;
    (SECRETS.includes(name) ? secret : plain)[name] = value;
  }
  return { plain, secret };
}

/** A password that was made up goes here, and not to a terminal or a CI log. */
export function keepPassword(password: string, file: string): void {
  const quote = password.includes("'") ? '"' : "'";
  appendFileSync(file, `\nGRANARY_PASSWORD=${quote}${password}${quote}\n`, { mode: 0o600 });
}
