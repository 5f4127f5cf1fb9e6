/**
 * The text form of conformance cases. A file is valid SQL, with the answers in comments:
 *
 *     -- case NAME
 *     SELECT 1 AS x;     a statement ends with a semicolon at the end of a line
 *     --| x              a line of its output
 *     --! 60             or its error code
 *     --" "(1)"          or its whole output as a JSON string, when that is not plain lines
 *     --~ /wo=           or as base64, when it is not UTF-8
 */
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export const casesFolder = join(import.meta.dirname, "cases");

/** The names of the case files, without their extension. */
export function caseFiles() {
  return readdirSync(casesFolder).map((file) => basename(file, ".sql"));
}

export function readCases(file) {
  return parseCases(readFileSync(join(casesFolder, `${file}.sql`), "utf8"));
}

/** Gives `[{ name, steps: [{ sql, output | error }] }]`, where an output is a Buffer. */
export function parseCases(text) {
  const blocks = text.split(/^-- case /m).slice(1);
  return blocks.map((block) => {
    const [name, ...lines] = block.split("\n");
    return { name, steps: parseSteps(lines) };
  });
}

function parseSteps(lines) {
  const steps = [];
  let pending = [];
  for (const line of lines) {
    const answer = pending.length === 0 && /^--([|!"~]) ?(.*)$/s.exec(line);
    if (answer) addAnswer(steps.at(-1), answer[1], answer[2]);
    else if (line !== "" || pending.length > 0) pending.push(line);
    if (answer || !line.endsWith(";")) continue;
    steps.push({ sql: pending.join("\n").slice(0, -1), output: Buffer.alloc(0) });
    pending = [];
  }
  return steps;
}

function addAnswer(step, mark, text) {
  if (mark === "!") Object.assign(step, { error: Number(text), output: undefined });
  if (mark === "|") step.output = Buffer.concat([step.output, Buffer.from(`${text}\n`)]);
  if (mark === '"') step.output = Buffer.from(JSON.parse(text));
  if (mark === "~") step.output = Buffer.from(text, "base64");
}

export function printCases(cases) {
  const printStep = (step) => [`${step.sql};`, ...answerLines(step)].join("\n");
  return cases.map(({ name, steps }) => `-- case ${name}\n${steps.map(printStep).join("\n")}\n`).join("\n");
}

function answerLines({ output, error }) {
  if (error !== undefined) return [`--! ${error}`];
  if (!isUtf8(output)) return [`--~ ${output.toString("base64")}`];
  const lines = output.toString().split("\n");
  const isPlain = lines.pop() === "" && output.every((byte) => byte >= 32 || byte === 9 || byte === 10);
  return isPlain
    ? lines.map((line) => (line ? `--| ${line}` : "--|"))
    : [`--" ${JSON.stringify(output.toString())}`];
}
