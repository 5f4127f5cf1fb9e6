import * as fc from "fast-check";
import { expect, test } from "vitest";
import { hidingSecrets, looseTokens, outline } from "../../../core/sql/secrets.ts";

test.each([
  "CREATE USER bob IDENTIFIED BY 'hunter2'",
  "alter user bob identified with sha256_password by $x$hunter2$x$",
  'CREATE USER bob IDENTIFIED BY "hunter2"',
  "SELECT * FROM s3('https://b/k', 'id', 'it''s \\' hunter2')",
  "SELECT * FROM t, s3 /* why */ ('https://b/k', 'id', ‘hunter2’)",
  "WITH 'hunter2' AS k SELECT * FROM `S3`('https://b/k', 'id', k)",
  "SELECT * FROM s4('https://b/k', 'id', concat('hunter', '2'))",
  "DESCRIBE icebergS3('https://b/k', 'id', 'hunter2')",
  "CREATE TABLE t (a Int8) ENGINE=MySQL('h', 'd', 't', 'u', 'hunter2')",
  "CREATE TABLE t (a Int8) ENGINE = Kafka SETTINGS kafka_sasl_password = 'hunter2'",
  "CREATE DICTIONARY d (a Int8) PRIMARY KEY a SOURCE(CLICKHOUSE(PASSWORD hunter2))",
  "SELECT decrypt('aes-128-ecb', a, 'hunter2') FROM t",
  "SELECT 1 /* a /* b */ s3('https://b/k', 'id', 'hunter2') */",
  "SELECT 1 -- the password is hunter2",
  "SELECT a = 'https://b/k?X-Amz-Signature=hunter2' FROM t",
  "SELECT 'https://me:hunter2@b/k'",
])("hides the secret of %s", (sql) => {
  expect(hidingSecrets(sql)).not.toContain("hunter");
  expect(outline(sql)).not.toContain("hunter");
});

test.each([
  "SELECT url, hasToken(body, 'error') FROM logs WHERE url = 'https://example.com/a' -- today's",
  "CREATE TABLE t (a String DEFAULT 'x') ENGINE = ReplacingMergeTree(a) ORDER BY a",
  "SELECT 'a' FROM numbers(3) JOIN (SELECT 1) AS b ON 1",
])("leaves %s as it is", (sql) => expect(hidingSecrets(sql)).toBe(sql));

test("an outline has only keywords, and ends where data would begin", () => {
  expect(outline("select a, 1 from s3('u, 'id', 'key') where")).toBe("SELECT ? FROM ?");
  expect(outline("INSERT INOT t FORMAT CSV\nselect,1")).toBe("INSERT ? FORMAT");
});

test("the tokens of any text add up to it", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1 \n'\"`\\$/*-#‘’😀") });
  await fc.assert(
    fc.property(text, (sql) => Array.from(looseTokens(sql), ({ text }) => text).join("") === sql),
  );
});
