import { expect, test } from "vitest";
import { alwaysSpill, testEngine } from "../support/engine.ts";
import { caseFiles } from "./case-file.ts";
import { inProcess, surprisesIn } from "./replay.ts";

async function expectNoSurprises(file, settings) {
  expect(await surprisesIn(file, inProcess(await testEngine(), settings))).toEqual([]);
}

test.each(caseFiles())("%s", (file) => expectNoSurprises(file, {}));

// The cases of scalar functions and formats hardly scan or group anything.
test.each(caseFiles().filter((file) => !/^(fn-|formats)/.test(file)))(
  "%s, with every scan cut into tasks and every operator spilling",
  (file) => expectNoSurprises(file, { min_bytes_per_task: "1", ...alwaysSpill }),
);
