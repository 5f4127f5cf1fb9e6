/** What the two deploy commands do before and after their platform's own steps. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build, bundles } from "../build/build.ts";
import { envFile, loadEnvFile, type Variables, variablesOf } from "./variables.ts";

export interface Deployment {
  readonly variables: Variables;
  /** Where a password that is made up is kept. */
  readonly envFile: string;
  /** A folder that only this user can read, and that is deleted afterwards. */
  readonly scratch: string;
}

export const VARIABLES_HELP = `GRANARY_ variables come from the environment and from the file .env, and replace the last deployment's.
docs/configuration.md lists them. Without GRANARY_PASSWORD, the first deployment makes one up and adds it to .env.`;

const SHORTEST_GOOD_PASSWORD = 16;

/** `deploy` resolves to the endpoint's address, unless it was a dry run. */
export async function runDeployment(
  deploy: (deployment: Deployment) => Promise<string | undefined>,
): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "granary-deploy-"));
  // Ctrl-C reaches the tool as well, and its failure brings us to the clean-up.
  process.once("SIGINT", () => {});
  try {
    loadEnvFile();
    const variables = variablesOf(process.env);
    await build();
    await checkVariables(variables, scratch);
    const url = await deploy({ variables, envFile, scratch });
    console.log(url ? nextSteps(url.replace(/\/$/, "")) : "This was a dry run: nothing was deployed.");
  } catch (thrown) {
    console.error((thrown as Error).message);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A host refuses to start on a variable that it cannot read, and it is better to learn that here. */
async function checkVariables({ plain, secret }: Variables, scratch: string): Promise<void> {
  const args = [bundles.cli, "query", "SELECT 1", "--store", join(scratch, "store")];
  await promisify(execFile)(process.execPath, args, { env: { ...plain, ...secret } }).catch(({ stderr }) => {
    throw new Error(`Nothing was deployed. ${stderr.trim()}`);
  });
  for (const [name, value] of Object.entries(plain)) console.log(`${name}=${value}`);
  if (secret.GRANARY_PASSWORD?.length < SHORTEST_GOOD_PASSWORD)
    console.warn("GRANARY_PASSWORD is short, and nothing limits how often a stranger may guess it.");
}

function nextSteps(url: string): string {
  return `
Granary is at ${url}, and its console at ${url}/play. Try:

  set -a; [ -f .env ] && . ./.env; set +a
  curl -u "default:$GRANARY_PASSWORD" ${url} -d 'SELECT version()'
  dist/node/granary.js doctor --url ${url}`;
}
