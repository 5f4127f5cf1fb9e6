/** Replays cases against a running server. */

import { offerHelp } from "../../infra/help.ts";
import { caseFiles } from "./case-file.ts";
import { overHttp, surprisesIn } from "./replay.ts";

offerHelp(`Usage: npm run conformance -- [URL [FILE...]]

Replays recorded cases, all by default, against a running server. The password and any settings go in the URL.`);
const [url = "http://127.0.0.1:8123", ...chosen] = process.argv.slice(2);
for (const file of chosen.length > 0 ? chosen : caseFiles()) {
  const surprises = await surprisesIn(file, overHttp(url));
  console.log([`${file}: ${surprises.length === 0 ? "as expected" : "SURPRISES"}`, ...surprises].join("\n"));
  if (surprises.length > 0) process.exitCode = 1;
}
