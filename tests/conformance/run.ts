/** Replays cases against a running server: `npm run conformance -- URL [FILE...]`. Settings go in the URL. */
import { caseFiles } from "./case-file.ts";
import { overHttp, surprisesIn } from "./replay.ts";

const [url = "http://127.0.0.1:8123", ...chosen] = process.argv.slice(2);
for (const file of chosen.length > 0 ? chosen : caseFiles()) {
  const surprises = await surprisesIn(file, overHttp(url));
  console.log([`${file}: ${surprises.length === 0 ? "as expected" : "SURPRISES"}`, ...surprises].join("\n"));
  if (surprises.length > 0) process.exitCode = 1;
}
