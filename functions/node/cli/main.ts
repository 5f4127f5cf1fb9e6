/** The `granary` command. */
import { QueryError } from "../../../core/errors.ts";
import manifest from "../../../package.json" with { type: "json" };
import { COMMAND_HELP, HELP } from "./help.ts";

type Name = keyof typeof COMMAND_HELP;

/** Each loads only its own code. */
const commands: Record<Name, () => Promise<(args: string[]) => Promise<void>>> = {
  serve: async () => (await import("./serve.ts")).serve,
  query: async () => (await import("./query.ts")).query,
  import: async () => (await import("./import/command.ts")).importCommand,
  maintain: async () => (await import("./maintain.ts")).maintain,
  doctor: async () => (await import("./doctor/command.ts")).doctor,
};

async function main(args: string[]): Promise<void> {
  const wantsHelp = args[0] === "help" || args.includes("--help") || args.includes("-h");
  const [name, ...rest] = args[0] === "help" ? args.slice(1) : args;
  const command = Object.hasOwn(commands, name) ? (name as Name) : undefined;
  if (wantsHelp) console.log(command ? COMMAND_HELP[command] : HELP);
  else if (name === "--version") console.log(manifest.version);
  else if (command) await (await commands[command]())(rest);
  else throw new Error(name ? `There is no command '${name}'. Try granary --help.` : HELP);
}

// A reader such as `head` has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

main(process.argv.slice(2)).catch((thrown) => {
  const message = thrown instanceof QueryError ? thrown.toString() : (thrown as Error).message;
  // Exits outright, since standard input may still be open.
  process.stderr.write(`${message}\n`, () => process.exit(1));
});
