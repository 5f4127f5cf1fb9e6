import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const db = await testEngine();

test.each([
  ["SELECT toStartOfMnth(today())", "toStartOfMonth"],
  ["SELECT uniqexact(1)", "uniqExact"],
  ["SELECT quantleIf(1, 1)", "quantileIf"],
  ["SELECT row_numbr() OVER ()", "row_number"],
  ["SELECT * FROM numbrs(3)", "numbers"],
])("%s suggests %s", async (sql, name) => {
  await expect(db.run(sql)).rejects.toThrow(new RegExp(`does not exist .*Maybe you meant: ${name}$`));
});

test("a name that is like no other suggests nothing", async () => {
  await expect(db.run("SELECT qqqqqqqqqq(1)")).rejects.toThrow(/column 8\)$/);
});
