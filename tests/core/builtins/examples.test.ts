import { describe, expect, test } from "vitest";
import { aggregateFunctions } from "../../../core/builtins/aggregate/registry.ts";
import { scalarFunctions } from "../../../core/builtins/scalar/registry.ts";
import { tableFunctions } from "../../../core/builtins/table/registry.ts";
import { windowFunctions } from "../../../core/builtins/window/registry.ts";
import { testEngine } from "../../support/engine.ts";
import { createExampleDictionaries, putFunctionData } from "../../support/function-data.ts";

const db = await testEngine();
await putFunctionData(db.store);
await createExampleDictionaries(db);

describe.each([
  ["scalar", scalarFunctions],
  ["aggregate", aggregateFunctions],
  ["window", windowFunctions],
  ["table", tableFunctions],
])("%s functions", (_kind, registry) => {
  test.each(registry.all().map((each) => [each.name, each]))(
    "%s gives what its examples say",
    async (_name, each) => {
      expect(each.examples.length).toBeGreaterThan(0);
      for (const [sql, result] of each.examples) {
        expect(await db.run(/^(SELECT|WITH) /.test(sql) ? sql : `SELECT ${sql}`), sql).toBe(`${result}\n`);
      }
    },
  );

  test("each name and alias leads to its own function", () => {
    const misled = registry
      .all()
      .flatMap((each) => [each.name, ...(each.aliases ?? [])].filter((name) => registry.find(name) !== each));
    expect(misled).toEqual([]);
  });
});
