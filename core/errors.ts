import { type ErrorName, errorCodes } from "./error-codes.ts";

/** A failure that the user sees, under ClickHouse's code for it. */
export class QueryError extends Error {
  readonly kind: ErrorName;

  constructor(kind: ErrorName, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }

  get code(): number {
    return errorCodes[this.kind];
  }

  /** The same failure with the place it happened, such as `at row 3, column price`. */
  at(place: string): QueryError {
    return new QueryError(this.kind, `${this.message} (${place})`, { cause: this });
  }

  /** The exact shape that ClickHouse clients parse. */
  override toString(): string {
    return `Code: ${this.code}. DB::Exception: ${this.message}. (${this.kind})`;
  }
}

export function fail(kind: ErrorName, message: string): never {
  throw new QueryError(kind, message);
}

/** For our own mistakes. Bad input goes through `fail`. */
export function assert(condition: unknown, expectation: string): asserts condition {
  if (!condition) fail("LOGICAL_ERROR", `Internal error: expected that ${expectation}`);
}

/** Gives a code to whatever was thrown, so that no client gets an error without one. */
export function toQueryError(thrown: unknown): QueryError {
  if (thrown instanceof QueryError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return new QueryError(guessKind(thrown, message), message, { cause: thrown });
}

function guessKind(thrown: unknown, message: string): ErrorName {
  if (!(thrown instanceof RangeError)) return "UNKNOWN_EXCEPTION";
  if (message.includes("call stack")) return "TOO_DEEP_RECURSION";
  return /allocation failed|Invalid (typed array|string) length/.test(message)
    ? "MEMORY_LIMIT_EXCEEDED"
    : "UNKNOWN_EXCEPTION";
}

/** Runs `work`, adding `place()` to the message of a failure. */
export function withPlace<T>(place: () => string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof QueryError ? thrown.at(place()) : thrown;
  }
}

/** Whether a reader may put a failure down to the value that it was given. Too little memory is no such thing. */
export function isBadInput(thrown: unknown): thrown is QueryError {
  return thrown instanceof QueryError && thrown.kind !== "MEMORY_LIMIT_EXCEEDED";
}

/** Gives undefined if the input of `work` is bad. */
export function unlessBadInput<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (isBadInput(thrown)) return undefined;
    throw thrown;
  }
}

/** Why a signal aborted. */
export function cancellation({ reason }: AbortSignal): QueryError {
  return reason instanceof QueryError
    ? reason
    : new QueryError("QUERY_WAS_CANCELLED", "The query was cancelled");
}
