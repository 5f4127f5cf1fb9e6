/** Makes queries that differ only in their literals look the same. */
import { NumberColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { Str, UInt64 } from "../../../columns/types.ts";
import { hashRows } from "../../../kernels/hashes.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, type ScalarFunction } from "../function.ts";
import { ofType } from "../parameters.ts";

/** Looser than the parser's tokens, since any text must pass. An unclosed quote or a stray byte ends it. */
const TOKEN =
  /(?<gap>[ \t-\r]+|(?:--|\/\/|#[ !])[^\n]*|\/\*.*?\*\/)|(?<literal>'(?:[^'\\]|\\.|'')*'(?!')|\$\$.*?\$\$|(?:0x[\da-f]+|\d[\d_]*(?:\.\d*)?|(?<![\w)\]`"])\.\d+)(?:e[-+]?\d+)?(?!\w))|(?<name>`(?:[^`\\]|\\.|``)*`|"(?:[^"\\]|\\.|"")*"|[\w$]+(?![\w$(]))|[\w$]+|(?!\/\*)[^'"`\x80-\xff]/gisy;

interface Marks {
  readonly gap: string;
  readonly literal: string;
  readonly more: string;
  readonly name: string;
  /** The signs that may begin a literal inside a list. */
  readonly signs: readonly string[];
}

const SHOWN: Marks = { gap: " ", literal: "?", more: "..", name: "`?`", signs: ["+", "-"] };
const HASHED: Marks = { gap: "", literal: "\0", more: "\0", name: "\x01", signs: [] };

/** Such as a name made of a date or a UUID. */
const isGenerated = (name: string): boolean => name.length >= 36 || /[ \t-\r]|\d\D*\d\D*\d/.test(name);

function normalize(query: string, marks: Marks): string {
  let out = "";
  // A run of literals stays open over commas and gaps, which are held back until it ends.
  let [literals, hasComma, hasGap] = [0, false, false];
  const endRun = (): void => {
    out += (literals > 1 ? marks.more : "") + (hasComma ? "," : "") + (hasGap ? marks.gap : "");
    [literals, hasComma, hasGap] = [0, false, false];
  };
  for (const { 0: token, groups = {} } of query.matchAll(TOKEN)) {
    if (groups.gap) hasGap = out !== "";
    else if (groups.literal) {
      if (literals === 0) out += (hasGap ? marks.gap : "") + marks.literal;
      [literals, hasComma, hasGap] = [literals + 1, false, false];
    } else if (token === "," && literals > 0) hasComma = true;
    else if (!hasComma || !marks.signs.includes(token)) {
      endRun();
      out += groups.name && isGenerated(token) ? marks.name : token;
    }
  }
  endRun();
  return out;
}

export const normalizeQuery = scalar({
  name: "normalizeQuery",
  summary: "Replaces the literals of a query, lists of them and generated names with question marks.",
  examples: [["normalizeQuery('SELECT 1 WHERE a IN (1, 2, 3)')", "SELECT ? WHERE a IN (?..)"]],
  args: [ofType<string>(Str)],
  returns: Str,
  row: (query) => normalize(query, SHOWN),
});

/** Takes byte strings. */
export function normalizedHashes(queries: readonly string[]): ReturnType<typeof hashRows> {
  const { bytes, offsets } = stringsOf(queries.map((query) => normalize(query, HASHED)));
  return hashRows("sipHash64", bytes, 1, offsets);
}

export const normalizedQueryHash: ScalarFunction = {
  name: "normalizedQueryHash",
  summary: "A hash that is the same for queries that differ only in their literals, comments and spacing.",
  examples: [["normalizedQueryHash('SELECT 1') = normalizedQueryHash('SELECT  22')", "1"]],
  arity: [1, 1],
  bind: (call) => {
    if (call.args[0].type.kind !== "String") badArgument(call, 0, "a String");
    const run: Binding["run"] = ([column]) =>
      new NumberColumn(normalizedHashes(valuesOf(column) as string[]));
    return { type: UInt64, run };
  },
};
