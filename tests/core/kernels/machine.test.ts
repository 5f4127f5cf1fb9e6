import { expect, test } from "vitest";
import { HashSamples } from "../../../core/kernels/hash-samples.ts";
import { HyperLogLogs } from "../../../core/kernels/hyper-log-log.ts";
import { installKernels, Machine } from "../../../core/kernels/machine.ts";
import { Reservoirs } from "../../../core/kernels/reservoirs.ts";
import { progression } from "../../../core/kernels/select.ts";
import { kernels } from "../../support/kernels.ts";

installKernels(kernels);

const [ROWS, GROUPS] = [2000, 50];
const hashes = progression(1n, 0x9e3779b97f4a7c15n, ROWS);

test.each([
  ["samples", (machine) => new HashSamples(machine), hashes],
  ["sketches", (machine) => new HyperLogLogs(machine, 17), hashes],
  ["reservoirs", (machine) => new Reservoirs(machine), new Float64Array(ROWS)],
])("a machine counts its %s, and does not hand them on to the next", (_name, create, values) => {
  const machine = new Machine();
  const states = create(machine);
  for (let group = 0; group < GROUPS; group++)
    states.add({ rows: ROWS, ids: new Uint32Array(ROWS).fill(group), count: GROUPS }, values, false);
  expect(machine.byteSize).toBeGreaterThan(8 * ROWS * GROUPS);
  expect(machine.byteSize).toBeLessThan(20 * ROWS * GROUPS);
  machine.retire();
  expect(new Machine().byteSize).toBe(0);
});
