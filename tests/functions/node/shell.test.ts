import { readFileSync, statSync } from "node:fs";
import { text } from "node:stream/consumers";
import { afterAll, expect, test, vi } from "vitest";
import { connectTo } from "../../../functions/node/cli/connect.ts";
import { Completion } from "../../../functions/node/cli/shell/completion.ts";
import { Conversation } from "../../../functions/node/cli/shell/conversation.ts";
import { History } from "../../../functions/node/cli/shell/history.ts";
import { onOneLine, splitStatements } from "../../../functions/node/cli/shell/split.ts";
import { given } from "../../core/statements/support.ts";
import { temporaryFolder } from "../../support/hosts.ts";

const folder = temporaryFolder();
afterAll(() => {
  folder.remove();
  vi.unstubAllEnvs();
});

test.each([
  ["SELECT 1; SELECT\n", ["SELECT 1"], " SELECT\n"],
  [
    "SELECT ';', `;`, $$;$$ /* ; /* ; */ ; */ -- ;\n;; -- end\n",
    ["SELECT ';', `;`, $$;$$ /* ; /* ; */ ; */ -- ;\n"],
    "",
  ],
  ["SELECT 'open;\n", [], "SELECT 'open;\n"],
  ["/* open;\n", [], "/* open;\n"],
  ["SELECT 1\\G\n", ["SELECT 1\nFORMAT Vertical"], ""],
  ["INSERT INTO t FORMAT CSV 1,it's;\n", ["INSERT INTO t FORMAT CSV 1,it's"], ""],
  ["INSERT INTO t FORMAT CSV\n1;\n", [], "INSERT INTO t FORMAT CSV\n1;\n"],
  [
    "INSERT INTO t FORMAT CSV\n1;\n\nSELECT 1 FORMAT CSV\n;",
    ["INSERT INTO t FORMAT CSV\n1;\n", "SELECT 1 FORMAT CSV\n"],
    "",
  ],
  ["INSERT INTO t SELECT format FROM u\n;", ["INSERT INTO t SELECT format FROM u\n"], ""],
])("splits %j", (script, statements, rest) => {
  expect(splitStatements(script)).toEqual({ statements, rest });
});

test("the history keeps each statement on a line, and no secrets, in a private file", async () => {
  const path = `${folder.path}/history`;
  vi.stubEnv("GRANARY_HISTORY", path);
  const first = new History();
  await first.add(onOneLine("SELECT 'a\n  b', -- why\n  2;"));
  await first.add("CREATE USER ann IDENTIFIED BY 'hidden';");
  const second = new History();
  await second.load();
  expect(second.entries).toEqual(["SELECT 'a\\n  b', 2;"]);
  expect(readFileSync(path, "utf8")).not.toContain("hidden");
  expect(statSync(path).mode & 0o077).toBe(0);
});

test("a conversation follows USE, completes its names, and says when its session has expired", async () => {
  const db = await given(["CREATE DATABASE d", "CREATE TABLE d.trips (pickup_zone String) ENGINE = Memory"]);
  const conversation = new Conversation(connectTo(db.engine), "default");
  const say = (sql) => text(conversation.run({ sql }));
  await say("USE d");
  await say("SET limit = 1");
  expect([conversation.database, await say("SELECT * FROM numbers(5)")]).toEqual(["d", "0\n"]);

  const completion = new Completion(conversation);
  const choices = async (line) => (await completion.complete(line))[0];
  expect(await choices("SELECT pickup")).toEqual(["pickup_zone"]);
  expect(await choices("SELECT 1 FROM d.tr")).toEqual(["d.trips"]);
  expect(await choices("SELECT tostartoffive")).toContain("toStartOfFiveMinutes");
  expect(await choices("PREW")).toEqual(["PREWHERE"]);

  db.pass(2 * 3600);
  await expect(say("SELECT 1")).rejects.toThrow("the session has expired");
  expect(await say("SELECT count() FROM trips")).toBe("0\n");
});
