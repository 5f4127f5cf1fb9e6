import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: [process.env.PEERS ? "tests/peers/*.test.ts" : "tests/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...(process.env.PEERS ? [] : ["tests/peers/**"])],
    globalSetup: ["tests/support/global-setup.ts"],
    setupFiles: ["tests/support/setup.ts"],
    // Node runs the sources as they are, and sharing modules between files saves most of the start-up.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    isolate: false,
    // By default one core is left idle, which doubles the time on two.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    env: {
      AWS_EC2_METADATA_DISABLED: "true",
      WRANGLER_SEND_METRICS: "false",
    },
  },
});
