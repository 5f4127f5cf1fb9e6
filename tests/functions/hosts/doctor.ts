import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { checks } from "../../../functions/node/cli/doctor/checks.ts";
import { bundles } from "../../../infra/build/build.ts";
import { PASSWORD } from "../../support/hosts.ts";

export default function doctor(host) {
  // It is for what one deploys, and node/doctor.test.ts has it on Node.
  if (host.name === "serve") return test.skip("granary doctor");

  test("granary doctor finds it well, and leaves no table", { timeout: 300_000 }, async () => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [bundles.cli, "doctor", "--url", host.url],
      {
        env: { GRANARY_PASSWORD: PASSWORD },
      },
    );
    // The emulator assumes the worst of a function URL.
    const verdictOf = (name) => (host.name === "lambda" && name === "Compressed inserts" ? "warning" : "ok");
    const lines = stdout.trimEnd().split("\n");
    expect(lines.map((line) => line.split(/ {2,}/, 2))).toEqual(
      checks.map(({ name }) => [verdictOf(name), name]),
    );
    expect((await host.run("SHOW TABLES LIKE '%doctor%'")).text).toBe("");
  });
}
