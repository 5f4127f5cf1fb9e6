/** Runs wrangler or cdk from node_modules. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { root } from "../build/paths.ts";

export interface Tool {
  /** On the user's terminal, where it may ask questions. Rejects if it fails. */
  run(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<void>;
  /** Out of sight. */
  ask(args: readonly string[]): Promise<{ readonly ok: boolean; readonly output: string }>;
}

const SCRIPTS = { wrangler: "wrangler/bin/wrangler.js", cdk: "aws-cdk/bin/cdk" };
const NO_TELEMETRY = { WRANGLER_SEND_METRICS: "false", CDK_DISABLE_CLI_TELEMETRY: "true" };

export function tool(name: keyof typeof SCRIPTS): Tool {
  const script = join(root, "node_modules", SCRIPTS[name]);
  const options = (env?: NodeJS.ProcessEnv) => ({
    cwd: root,
    env: { ...NO_TELEMETRY, ...process.env, ...env },
  });
  return {
    async run(args, env) {
      const child = spawn(process.execPath, [script, ...args], { ...options(env), stdio: "inherit" });
      const [status] = await once(child, "exit");
      if (status !== 0)
        throw new Error(`\`${name} ${args[0]}\` failed. Mend what it names, and deploy again.`);
    },
    async ask(args) {
      const child = spawn(process.execPath, [script, ...args], {
        ...options(),
        stdio: ["ignore", "pipe", "pipe"],
      });
      const [out, errors, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "exit"),
      ]);
      return { ok: status === 0, output: out + errors };
    },
  };
}
