import { describe, expect, test } from "vitest";
import { alwaysSpill, testEngine } from "../support/engine.ts";
import { caseFiles } from "./case-file.ts";
import { inProcess, surprisesIn } from "./replay.ts";

describe.each([
  ["as they are", {}],
  ["with every scan cut into tasks", { min_bytes_per_task: "1" }],
  ["with every scan cut into tasks and every operator spilling", { min_bytes_per_task: "1", ...alwaysSpill }],
])("ClickHouse's recorded answers, %s", (_mode, settings) => {
  test.each(caseFiles())("%s", async (file) => {
    expect(await surprisesIn(file, inProcess(await testEngine(), settings))).toEqual([]);
  });
});
