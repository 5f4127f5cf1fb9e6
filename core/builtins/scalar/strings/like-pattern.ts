/** The patterns of LIKE, as byte strings: `%` is any run of characters, `_` is any one, and `\` escapes them. */
import { fail } from "../../../errors.ts";

export type LikePiece = { readonly literal: string } | "%" | "_";

/** No two literals are neighbours, and no two `%`. */
export function parseLike(pattern: string): LikePiece[] {
  const pieces: LikePiece[] = [];
  let literal = "";
  const endLiteral = (): void => {
    if (literal) pieces.push({ literal });
    literal = "";
  };
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === "%" || character === "_") {
      endLiteral();
      if (character === "_" || pieces.at(-1) !== "%") pieces.push(character);
    } else if (character !== "\\") {
      literal += character;
    } else {
      const next =
        pattern[i + 1] ??
        fail("CANNOT_PARSE_ESCAPE_SEQUENCE", "A LIKE pattern cannot end in a lone backslash");
      // Before anything else a backslash stands for itself.
      literal += "%_\\".includes(next) ? pattern[++i] : character;
    }
  }
  endLiteral();
  return pieces;
}

/** What every match begins with, and what the pattern allows after that. */
export function likePrefix(pattern: string): { prefix: string; rest: "nothing" | "anything" | "pattern" } {
  const pieces = parseLike(pattern);
  const prefix = typeof pieces[0] === "object" ? pieces[0].literal : "";
  const rest = pieces.slice(prefix ? 1 : 0);
  if (rest.length === 0) return { prefix, rest: "nothing" };
  return { prefix, rest: rest.length === 1 && rest[0] === "%" ? "anything" : "pattern" };
}
