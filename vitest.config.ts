import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { LongestFirst } from "./tests/support/sequencer.ts";

/** These need programs that `npm test` does without, so each has a command of its own. */
const APART = { PEERS: "tests/peers", BROWSER_TESTS: "tests/browser" };
const [, chosen] = Object.entries(APART).find(([variable]) => process.env[variable]) ?? [];
const skipped = Object.values(APART).filter((folder) => folder !== chosen);

export default defineConfig({
  test: {
    include: [chosen ? `${chosen}/*.test.ts` : "tests/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...skipped.map((folder) => `${folder}/**`)],
    globalSetup: ["tests/support/global-setup.ts"],
    setupFiles: ["tests/support/setup.ts"],
    // Node runs the sources as they are, and sharing modules between files saves most of the start-up.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    isolate: false,
    // By default one core is left idle, which doubles the time on two.
    maxWorkers: "100%",
    sequence: { sequencer: LongestFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    env: {
      AWS_EC2_METADATA_DISABLED: "true",
      WRANGLER_SEND_METRICS: "false",
      // For the processes that tests start, which strip the same types and compile the same Miniflare each time.
      NODE_COMPILE_CACHE: join(import.meta.dirname, "node_modules/.cache/node"),
    },
  },
});
