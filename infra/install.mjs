// Installs the dependencies of a fresh clone. It is JavaScript because the Node that runs our TypeScript
// is one of them.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

// npm makes this link last, so an interrupted install does not have it.
const isInstalled = existsSync(new URL("../node_modules/.bin/node", import.meta.url));

// Installing runs the `prepare` script, which comes back here.
if (!isInstalled && !process.env.GRANARY_INSTALLING) {
  process.stderr.write("Installing dependencies. This happens once.\n");
  // The outer npm passes its flags down, and may be packing or installing globally.
  for (const flag of ["global", "location", "prefix", "dry_run"]) delete process.env[`npm_config_${flag}`];
  // At the usual log level, each tool warns about the machine's Node, which it will never run on.
  const flags = ["--include=dev", "--prefer-offline", "--loglevel=error"];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, "ci", ...flags], {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, GRANARY_INSTALLING: "1" },
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exit(status ?? 1);
}
