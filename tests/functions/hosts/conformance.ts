import { expect, test } from "vitest";
import { caseFiles } from "../../conformance/case-file.ts";
import { overHttp, surprisesIn } from "../../conformance/replay.ts";
import { PASSWORD } from "../../support/hosts.ts";

/** The other files run in process only. `npm run conformance` sends them all to any server. */
const ON_EVERY_HOST = /^core-(errors|syntax)$/;

export default function conformance(host) {
  test.each(caseFiles().filter((file) => ON_EVERY_HOST.test(file)))(
    "passes the cases of %s",
    async (file) => {
      const url = `${host.url}/?${new URLSearchParams({ password: PASSWORD })}`;
      expect(await surprisesIn(file, overHttp(url))).toEqual([]);
    },
    300_000,
  );
}
