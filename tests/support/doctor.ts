import { examine } from "../../functions/node/cli/doctor/command.ts";
import { Patient } from "../../functions/node/cli/doctor/patient.ts";

/** The names of the checks that the doctor made, and what it said of those that were not ok. */
export async function examined(url, password, signal) {
  const [names, problems] = [[], []];
  const report = (verdict, name, finding) => {
    names.push(name);
    if (verdict !== "ok") problems.push(`${verdict} ${name}: ${finding}`);
  };
  const address = Object.assign(new URL(url), { username: "default", password });
  return { isWell: await examine(new Patient(address.href), report, signal), names, problems };
}
