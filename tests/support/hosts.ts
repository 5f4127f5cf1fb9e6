/** Starts the real bundles, each in a process of its own on a free port. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build, bundles, root } from "../../infra/build/build.ts";

export { startS3 } from "./miniflare.ts";

export const PASSWORD = "open sesame";

/** Each takes a store, extra environment variables and perhaps a port, and gives `{ url, stop }`. */
export const startServe = (...options) => start([bundles.cli, "serve"], ...options);
export const startWorker = (...options) => start([join(root, "infra/dev/worker.ts")], ...options);
export const startLambda = (...options) => start([join(root, "infra/dev/lambda.ts")], ...options);

async function start(command, store, env = {}, port = 0) {
  await build();
  const child = spawn(process.execPath, [...command, "--port", String(port), "--store", store], {
    env: { ...process.env, GRANARY_PASSWORD: PASSWORD, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const exit = once(child, "exit").then(([status]) => status);
  const output = [];
  const lines = createInterface(child.stdout).on("line", (line) => output.push(line));
  const [greeting] = await Promise.race([
    once(lines, "line"),
    exit.then((status) => Promise.reject(new Error(`${command[0]} exited with ${status}:\n${log}`))),
  ]);
  return {
    pid: child.pid,
    /** The lines that it has printed. */
    output,
    url: /http:\S+/.exec(greeting)[0],
    /** Resolves to the exit status. */
    stop(signal) {
      child.kill(signal);
      return exit;
    },
  };
}

/** Posts a statement, with `data` after it if given, and throws unless it succeeds. */
export async function post(url, sql, { data, ...parameters } = {}) {
  const search = new URLSearchParams(data ? { ...parameters, query: sql } : parameters);
  const headers = { "X-ClickHouse-Key": PASSWORD };
  const response = await fetch(`${url}/?${search}`, { method: "POST", headers, body: data ?? sql });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return { text, summary: JSON.parse(response.headers.get("X-ClickHouse-Summary")) };
}

export function temporaryFolder(parent = tmpdir()) {
  const path = mkdtempSync(join(parent, "granary-"));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
