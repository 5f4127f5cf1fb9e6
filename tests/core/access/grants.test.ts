import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Access } from "../../../core/access/access.ts";
import { readUsers } from "../../../core/catalog/users.ts";
import { as, createUser, withUsers } from "./support.ts";

const db = await withUsers([]);

const TARGETS = ["*.*", "a.*", "a.x", "a.y", "b.*", "b.x"];
const TABLES = ["a.x", "a.y", "a.z", "b.x", "c.x"];
const MEANINGS = {
  SELECT: ["SELECT"],
  "ALTER DELETE": ["ALTER DELETE"],
  ALTER: ["ALTER DELETE", "ALTER UPDATE"],
  ALL: ["SELECT", "ALTER DELETE", "ALTER UPDATE"],
};
const FORMS = {
  "GRANT $ TO u": (level) => Math.max(level, 1),
  "GRANT $ TO u WITH GRANT OPTION": () => 2,
  "REVOKE $ FROM u": () => 0,
  "REVOKE GRANT OPTION FOR $ FROM u": (level) => Math.min(level, 1),
};

function levelIn(access, privilege, table) {
  try {
    access.demandGrantOption(privilege, table.split("."));
    return 2;
  } catch {
    return Number(access.has(privilege, ...table.split(".")));
  }
}

test("any grants and revokes give what a table of every right does, and SHOW GRANTS makes them again", async () => {
  const oneOf = (values) => fc.constantFrom(...values);
  const step = fc.tuple(oneOf(Object.keys(FORMS)), oneOf(Object.keys(MEANINGS)), oneOf(TARGETS));
  const grantsAfter = async (statements) => {
    for (const sql of ["CREATE USER OR REPLACE u NOT IDENTIFIED", ...statements]) await db.run(sql);
    return (await readUsers(db.newCatalog()))[0].grants;
  };
  const property = fc.asyncProperty(fc.array(step, { maxLength: 7 }), async (steps) => {
    const grants = await grantsAfter(steps.map(([form, name, on]) => form.replace("$", `${name} ON ${on}`)));
    for (const table of TABLES) {
      for (const privilege of MEANINGS.ALL) {
        const expected = steps
          .filter(([, name]) => MEANINGS[name].includes(privilege))
          .filter(([, , on]) => [table, `${table[0]}.*`, "*.*"].includes(on))
          .reduce((level, [form]) => FORMS[form](level), 0);
        expect(levelIn(new Access("u", grants), privilege, table)).toBe(expected);
      }
    }
    expect(await grantsAfter((await db.run("SHOW GRANTS FOR u")).split("\n").filter(Boolean))).toEqual(
      grants,
    );
  });
  await fc.assert(property, { numRuns: 30 });
});

test.each([
  [["GRANT insert, select ON a.* TO u"], "GRANT SELECT, INSERT ON a.* TO u"],
  [
    ["GRANT SELECT ON t, UPDATE ON * TO u"],
    "GRANT ALTER UPDATE ON default.* TO u, GRANT SELECT ON default.t TO u",
  ],
  [["GRANT ALL PRIVILEGES ON a.* TO u", "GRANT SELECT ON a.t TO u"], "GRANT ALL ON a.* TO u"],
  [
    ["GRANT SELECT ON *.* TO u", "REVOKE SELECT ON `a b`.t FROM ALL"],
    "GRANT SELECT ON *.* TO u, REVOKE SELECT ON `a b`.t FROM u",
  ],
  [["GRANT READ ON S3, URL ON *.* TO u"], "GRANT URL ON *.* TO u, GRANT READ ON S3 TO u"],
  [["GRANT READ, WRITE ON S3 TO u", "GRANT CREATE USER ON * TO u"], "GRANT CREATE USER, S3 ON *.* TO u"],
  [["GRANT SELECT ON a.* TO u", "GRANT INSERT ON b.* TO u WITH REPLACE OPTION"], "GRANT INSERT ON b.* TO u"],
  [["GRANT SELECT ON a.t TO u", "GRANT USAGE ON *.* TO u", "REVOKE ALL ON *.* FROM u"], ""],
])("%j shows as %s", async (statements, shown) => {
  for (const sql of ["DROP USER IF EXISTS u", createUser("u"), ...statements]) await db.run(sql);
  expect(await db.lines("SHOW GRANTS", as("u"))).toBe(shown);
});

test.each([
  ["GRANT SELECT ON a.* TO nobody", "UNKNOWN_ROLE"],
  ["GRANT SELECT ON a.* TO default", "ACCESS_STORAGE_READONLY"],
  ["REVOKE SELECT ON a.* FROM CURRENT_USER", "ACCESS_STORAGE_READONLY"],
  ["GRANT S3 ON a.* TO u", "INVALID_GRANT"],
  ["GRANT CREATE DATABASE ON a.t TO u", "INVALID_GRANT"],
  ["GRANT READ ON a.t TO u", "INVALID_GRANT"],
  ["GRANT FLYING ON a.* TO u", "SYNTAX_ERROR"],
  ["GRANT SELECT ON *.t TO u", "SYNTAX_ERROR"],
  ["GRANT SELECT(n) ON a.t TO u", "NOT_IMPLEMENTED"],
  ["GRANT SELECT ON a.t* TO u", "NOT_IMPLEMENTED"],
  ["GRANT readers TO u", "NOT_IMPLEMENTED"],
])("%s is refused with %s", (sql, kind) => db.refuses(sql, kind));

test("a user passes on only what they hold with the grant option, everywhere that they name", async () => {
  const { run, lines, refuses } = await withUsers([
    ...[createUser("u"), createUser("v"), "GRANT INSERT ON a.* TO u, v"],
    ...["GRANT SELECT ON a.* TO u WITH GRANT OPTION", "REVOKE SELECT ON a.secret FROM u"],
  ]);
  const denied = ["INSERT ON a.t", "SELECT ON a.*", "SELECT ON a.secret", "SELECT ON b.t", "ALL ON a.t"];
  for (const what of denied) await refuses(`GRANT ${what} TO v`, "ACCESS_DENIED", as("u"));
  await refuses("REVOKE INSERT ON a.* FROM v", "ACCESS_DENIED", as("u"));
  await refuses("GRANT SELECT ON a.t TO v WITH REPLACE OPTION", "ACCESS_DENIED", as("u"));
  await run("GRANT SELECT ON a.t TO v", as("u"));
  const columns = "access_type, database, table, is_partial_revoke, grant_option";
  expect(await lines(`SELECT user_name, ${columns} FROM system.grants WHERE user_name != 'default'`)).toBe(
    "u INSERT a \\N 0 0, u SELECT a \\N 0 1, u SELECT a secret 1 0, v INSERT a \\N 0 0, v SELECT a t 0 0",
  );
});
