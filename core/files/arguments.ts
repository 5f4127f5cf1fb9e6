/**
 * The arguments of `s3()`, `url()`, `file()` and their engines:
 *
 *     location [, NOSIGN | key id, secret [, session token]] [, format] [, structure] [, compression]
 *
 * Only S3 takes keys, and engines take no structure. All but the location may also be given as `name = value`.
 */
import { fail } from "../errors.ts";
import { inputFormats, outputFormats } from "../formats/registry.ts";
import { HIDDEN } from "../sql/secrets.ts";
import type { Address } from "../store/sources.ts";

export interface Argument {
  readonly name?: string;
  readonly value: string;
}

export interface FileArguments {
  readonly address: Address;
  readonly format?: string;
  readonly structure?: string;
  readonly compression?: string;
}

const KEY_ROLES = ["access_key_id", "secret_access_key", "session_token"];

export function kindNamed(name: string): Address["kind"] | undefined {
  return (["s3", "url", "file"] as const).find((kind) => kind === name.toLowerCase());
}

/** The format's own spelling, if there is such a format. */
function formatNamed(text: string): string | undefined {
  const matches = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  return [...inputFormats, ...outputFormats].find(({ name, aliases = [] }) =>
    [name, ...aliases].some(matches),
  )?.name;
}

/** What each argument is. As in ClickHouse, keys are told from what follows them by not naming a format. */
function rolesOf(
  kind: Address["kind"],
  args: readonly Argument[],
  isEngine: boolean,
): (string | undefined)[] {
  const values = args.filter(({ name }) => name === undefined).map(({ value }) => value);
  const isKey = (i: number): boolean => i < values.length && values[i] !== "auto" && !formatNamed(values[i]);
  let keys: string[] = [];
  if (kind === "s3" && values[1]?.toUpperCase() === "NOSIGN") keys = ["nosign"];
  else if (kind === "s3" && values.length > 2 && isKey(1)) keys = KEY_ROLES.slice(0, isKey(3) ? 3 : 2);
  const roles = ["location", ...keys, "format", ...(isEngine ? [] : ["structure"]), "compression"];
  return args.map(({ name }) => (name === "compression_method" ? "compression" : (name ?? roles.shift())));
}

/** Messages quote no argument, since a misplaced one may be a secret. */
export function parseArguments(
  kind: Address["kind"],
  args: readonly Argument[],
  isEngine: boolean,
): FileArguments {
  const roles = rolesOf(kind, args, isEngine);
  if (roles[0] !== "location" || roles.includes(undefined))
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `${kind} cannot take these ${args.length} arguments`);
  const known = [
    "location",
    "format",
    "compression",
    ...(isEngine ? [] : ["structure"]),
    ...(kind === "s3" ? ["nosign", ...KEY_ROLES] : []),
  ];
  const odd = roles.find((role, i) => !known.includes(role as string) || roles.indexOf(role) < i);
  if (odd) fail("BAD_ARGUMENTS", `Argument ${odd} of ${kind} is unknown, or is given twice`);
  const givenAs = (role: string): string | undefined => args[roles.indexOf(role)]?.value;
  const [format, structure, compression] = ["format", "structure", "compression"]
    .map(givenAs)
    .map((value) => (value === "auto" || value === "" ? undefined : value));
  const [accessKeyId, secretAccessKey, sessionToken] = KEY_ROLES.map(givenAs);
  if (!accessKeyId !== !secretAccessKey) fail("BAD_ARGUMENTS", "A key id and its secret go together");
  if (/[^\x21-\x7e]/.test(`${accessKeyId}${sessionToken}`))
    fail("BAD_ARGUMENTS", "The key id or the session token has characters that neither can have");
  const given = accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined;
  return {
    address: { kind, location: args[0].value, keys: roles.includes("nosign") ? "none" : given },
    format:
      format && (formatNamed(format) ?? fail("UNKNOWN_FORMAT", `The format given to ${kind} is unknown`)),
    structure,
    compression,
  };
}

/** Hides a URL's password and query string. In other locations, `?` is a glob. */
export function shownLocation({ kind, location }: Pick<Address, "kind" | "location">): string {
  const shown = location.replace(/(:\/\/)[^/]*@/, `$1${HIDDEN}@`);
  return kind === "url" ? shown.replace(/\?.*/s, `?${HIDDEN}`) : shown;
}

const TOKEN = /'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|"(?:[^"\\]|\\.)*"|\w+\(?|./gs;

/** SQL as our printer writes it, with the secrets in each call of `s3` or `url` hidden. */
export function withoutSecrets(sql: string): string {
  if (!/\b(s3|url)\(/i.test(sql)) return sql;
  // For each bracket that is open, what opened it and the text of its arguments so far.
  const open = [{ opener: "", args: [""] }];
  const append = (text: string): void => {
    const { args } = open[open.length - 1];
    args[args.length - 1] += text;
  };
  const close = (closer: string): void => {
    const { opener, args } = open.pop() as (typeof open)[number];
    const kind = kindNamed(opener.slice(0, -1));
    append(opener + (kind ? hideSecrets(kind, args) : args).join(",") + closer);
  };
  for (const [token] of sql.matchAll(TOKEN)) {
    if (/^\w*[([]$/.test(token)) open.push({ opener: token, args: [""] });
    else if (open.length > 1 && (token === ")" || token === "]")) close(token);
    else if (open.length > 1 && token === ",") open[open.length - 1].args.push("");
    else append(token);
  }
  while (open.length > 1) close("");
  return open[0].args[0];
}

function hideSecrets(kind: Address["kind"], texts: readonly string[]): string[] {
  const args = texts.map((text) => {
    const [, name, value] = /^\s*(?:(\w+) = )?(.*)$/s.exec(text) as string[];
    return { name, value: value.replace(/^'(.*)'$/s, "$1") };
  });
  return rolesOf(kind, args, false).map((role, i) => {
    const { name, value } = args[i];
    const isSecret = role === "secret_access_key" || role === "session_token";
    if (isSecret) return ` ${name ? `${name} = ` : ""}'${HIDDEN}'`;
    if (role !== "location") return texts[i];
    return texts[i].startsWith("'") ? `'${shownLocation({ kind, location: value })}'` : `'${HIDDEN}'`;
  });
}
