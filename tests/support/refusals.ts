import { QueryError } from "../../core/errors.ts";

/**
 * What `work` gives, or undefined if it fails with a QueryError. For tests that provoke those by the hundred
 * thousand, where noting each one's stack would take most of the time.
 */
export function unlessRefused(work) {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof QueryError) return undefined;
    // Once more, to fail with a stack.
    Error.stackTraceLimit = limit;
    work();
    throw thrown;
  } finally {
    Error.stackTraceLimit = limit;
  }
}
