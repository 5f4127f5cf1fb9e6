import { type Flags, IMPORT_FLAGS } from "../../../import/options.ts";

/** Reads flags as a shell would pass them, quotes included. */
export function parseFlags(text: string): Flags {
  const words = (text.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"),
  );
  const flags: Record<string, string | string[] | boolean> = {};
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (!Object.hasOwn(IMPORT_FLAGS, name)) throw new Error(`There is no option ${word}`);
    const flag = IMPORT_FLAGS[name as keyof Flags];
    const value = flag.type === "boolean" || (attached ?? words.shift());
    if (value === undefined) throw new Error(`${word} needs a value`);
    flags[name] = "multiple" in flag ? [...((flags[name] ?? []) as string[]), String(value)] : value;
  }
  return flags;
}
