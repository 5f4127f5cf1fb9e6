/**
 * One token of lookahead, as plain data.
 *
 * To learn which tokens can start each path, Chevrotain records and analyses the whole grammar. That takes
 * longer than all the rest of a process's first query, so the build does it, and the bundles get the outcome.
 */
import { getLookaheadPaths, type ILookaheadStrategy, type IToken, LLkLookaheadStrategy } from "chevrotain";

/** The kinds of token that a path can start with, or null if it may be empty. */
type Starts = readonly string[] | null;

/** A choice has one path for each alternative. An option or a repetition has the one that enters it. */
type Decision = { readonly alternatives: readonly Starts[] } | { readonly inside: Starts };

/** By the key under which Chevrotain looks each up. */
export type Decisions = readonly (readonly [number, Decision])[];

/** Steps from this number on are recorded for the analysis, but the grammar decides them itself. */
export const FIRST_UNNUMBERED = 10;

type Gated = { readonly GATE?: () => boolean };
type Decide = (alternatives: readonly Gated[]) => number | boolean | undefined;

/** What Chevrotain keeps to itself. A new version must pass the parser's tests, which all come through here. */
interface Internals {
  selfAnalysisDone: boolean;
  lookAheadFuncsCache: Map<number, Decide & { readonly decision?: Decision }>;
  LA(distance: number): IToken;
  getCurrRuleFullName(): string;
  raiseNoAltException(occurrence: number, expected?: string): never;
  raiseEarlyExitException(occurrence: number, kind: unknown, expected?: string): never;
}

/** In place of each function that would decide, it leaves a note for `notedDecisions`. */
export function notingStrategy(): ILookaheadStrategy {
  const validator = new LLkLookaheadStrategy({ maxLookahead: 1 });
  type Step = Pick<Parameters<typeof getLookaheadPaths>[0], "rule" | "prodType"> & { prodOccurrence: number };
  const note = ({ rule, prodType, prodOccurrence: occurrence }: Step): (() => never) => {
    const placeholder = (): never => {
      throw new Error("The grammar's decisions were not installed");
    };
    if (occurrence >= FIRST_UNNUMBERED) return placeholder;
    const starts = getLookaheadPaths({ rule, prodType, occurrence, maxLookahead: 1 }).map((paths) =>
      paths.some((path) => path.length === 0) ? null : paths.map(([token]) => token.name),
    );
    const decision = prodType === "Alternation" ? { alternatives: starts } : { inside: starts[0] };
    return Object.assign(placeholder, { decision });
  };
  return {
    validate: (options) => validator.validate(options),
    buildLookaheadForAlternation: (step) => note({ ...step, prodType: "Alternation" }),
    buildLookaheadForOptional: note,
  };
}

export function notedDecisions(parser: object): Decisions {
  const notes = [...(parser as Internals).lookAheadFuncsCache];
  return notes.flatMap(([key, { decision }]) => (decision ? [[key, decision] as const] : []));
}

/** Makes a parser ready to run, analysed or not. `fail` is told what was expected where no path fits. */
export function installDecisions(
  parser: object,
  decisions: Decisions,
  fail: (expected: string) => never,
): void {
  const internals = parser as Internals;
  const fits = (starts: Starts): boolean => starts?.includes(internals.LA(1).tokenType.name) ?? true;
  const deciderOf = (decision: Decision): Decide => {
    if ("inside" in decision) return () => fits(decision.inside);
    return (gates) => {
      const chosen = decision.alternatives.findIndex(
        (starts, i) => gates[i].GATE?.call(parser) !== false && fits(starts),
      );
      return chosen < 0 ? undefined : chosen;
    };
  };
  internals.lookAheadFuncsCache = new Map(decisions.map(([key, decision]) => [key, deciderOf(decision)]));
  internals.selfAnalysisDone = true;
  // Chevrotain's own would consult the recorded grammar.
  const stop = (expected = internals.getCurrRuleFullName()): never => fail(expected);
  internals.raiseNoAltException = (_occurrence, expected) => stop(expected);
  internals.raiseEarlyExitException = (_occurrence, _kind, expected) => stop(expected);
}
