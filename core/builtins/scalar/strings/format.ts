import { fail } from "../../../errors.ts";
import type { ScalarFunction } from "../function.ts";
import { bindJoinedText, constantString } from "./text.ts";

export const format: ScalarFunction = {
  name: "format",
  summary:
    "Puts the text of the other arguments in place of each `{}` of a pattern, or of `{0}`, `{1}` and so on. `{{` and `}}` stand for braces.",
  examples: [
    ["format('{} of {}', 2, 'rye')", "2 of rye"],
    ["format('{1}{0}{1}', 'a', '*')", "*a*"],
  ],
  arity: [2, Infinity],
  bind: (call) => {
    const pieces = parsePattern(constantString(call, 0), call.args.length - 1);
    return bindJoinedText(
      call.args.map(({ type }) => type),
      ([, ...texts]) => pieces.map((piece) => (typeof piece === "number" ? texts[piece] : piece)),
    );
  },
};

/** Gives fixed text, and the indices of the arguments that go between it. */
function parsePattern(pattern: string, count: number): (string | number)[] {
  const refuse = (reason: string): never => fail("BAD_ARGUMENTS", `The pattern '${pattern}' ${reason}`);
  const styles = new Set<boolean>();
  let next = 0;
  return Array.from(pattern.matchAll(/\{\{|\}\}|\{(\d*)\}|[{}]|[^{}]+/g), ([piece, digits]) => {
    if (piece === "{{" || piece === "}}") return piece[0];
    if (piece === "{" || piece === "}") refuse("has a brace that is neither doubled nor around a number");
    if (digits === undefined) return piece;
    if (styles.add(digits === "").size > 1) refuse("mixes numbered and unnumbered places");
    const index = digits === "" ? next++ : Number(digits);
    return index < count ? index : refuse(`needs more arguments than the ${count} given`);
  });
}
