import { BaseSequencer } from "vitest/node";

/** In a fresh clone Vitest would go by size, and the longest files are small, so they would end the run on one core. */
const LONGEST =
  /\/(hosts|conformance|simulation|pruning|processes|queries|store-contract|cli|deploy|merge)\.test\.ts$/;

export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      Number(LONGEST.test(moduleId)) + Number(moduleId.endsWith("/hosts.test.ts"));
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}
