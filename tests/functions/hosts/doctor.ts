import { expect, test } from "vitest";
import { checks } from "../../../functions/node/cli/doctor/checks.ts";
import { examined } from "../../support/doctor.ts";
import { PASSWORD } from "../../support/hosts.ts";

export default (host) => {
  test("the doctor finds it well, and leaves no table", async () => {
    const { isWell, problems, names } = await examined(host.url, PASSWORD);
    expect(names).toEqual(checks.map(({ name }) => name));
    // The emulator assumes the worst of a function URL.
    const expected = host.name === "lambda" ? [expect.stringMatching(/^warning Compressed inserts/)] : [];
    expect({ isWell, problems }).toEqual({ isWell: true, problems: expected });
    expect((await host.run("SHOW TABLES LIKE '%doctor%'")).text).toBe("");
  });
};
