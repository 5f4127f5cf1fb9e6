/** Says why a text is not a value of its type, under the code that ClickHouse gives that mistake. */
import { byteStringToText, bytesOf } from "../../columns/bytes.ts";
import { quoteString } from "../../columns/quote.ts";
import { type DataType, dateTime64, isDateTime } from "../../columns/types.ts";
import type { ErrorName } from "../../error-codes.ts";
import { QueryError } from "../../errors.ts";
import { DECIMAL } from "./parse-number.ts";
import { type ParseOptions, scalarParser } from "./parse-scalar.ts";

export const EXCERPT_LENGTH = 60;

/** The start of a byte string, fit for a message. */
export function excerpt(byteString: string): string {
  const shown = byteStringToText(byteString.slice(0, EXCERPT_LENGTH)).replace(/[\udc80-\udcff]/gu, "\ufffd");
  return quoteString(shown) + (byteString.length > EXCERPT_LENGTH ? "..." : "");
}

/** The type has no parts. */
export function scalarFailure(type: DataType, text: string, options: ParseOptions): QueryError {
  const [kind, reason] = diagnose(type, text, options);
  return new QueryError(kind, `Cannot parse ${excerpt(text)} as ${type.name}${reason ? `: ${reason}` : ""}`);
}

/** Gives some failures of `work` another code, where ClickHouse's depends on what surrounds the value. */
export function recoding<T>(
  work: (input: T) => void,
  from: readonly ErrorName[],
  to: ErrorName,
): (input: T) => void {
  return (input) => {
    try {
      work(input);
    } catch (thrown) {
      throw thrown instanceof QueryError && from.includes(thrown.kind)
        ? new QueryError(to, thrown.message)
        : thrown;
    }
  };
}

type Diagnosis = [kind: ErrorName, reason?: string];

function diagnose(type: DataType, text: string, options: ParseOptions): Diagnosis {
  const stray: Diagnosis = [options.inFormat ? "CANNOT_PARSE_INPUT_ASSERTION_FAILED" : "CANNOT_PARSE_TEXT"];
  const unlessItStartsWell = (kind: ErrorName): Diagnosis =>
    startsWell(type, text, options) ? stray : [kind];
  switch (type.kind) {
    case "Integer":
    case "Interval":
      if (text === "") return ["ATTEMPT_TO_READ_AFTER_EOF"];
      if (text[0] === "-" && type.kind === "Integer" && !type.signed) {
        return ["CANNOT_PARSE_NUMBER", "it cannot be negative"];
      }
      return /^[-+](?!\d)/.test(text) ? ["CANNOT_PARSE_NUMBER"] : stray;
    case "Decimal":
      if (text === "") return ["ATTEMPT_TO_READ_AFTER_EOF"];
      return DECIMAL.test(text) ? ["ARGUMENT_OUT_OF_BOUND", "it has too many digits"] : stray;
    case "Float":
      return unlessItStartsWell("CANNOT_PARSE_NUMBER");
    case "Bool":
      return ["CANNOT_PARSE_BOOL"];
    case "FixedString":
      return ["TOO_LARGE_STRING_SIZE", "it is too long"];
    case "Enum":
      return ["UNKNOWN_ELEMENT_OF_ENUM", "there is no such element"];
    case "Date":
    case "Date32":
      return unlessItStartsWell("CANNOT_PARSE_DATE");
    case "UUID":
      return unlessItStartsWell("CANNOT_PARSE_UUID");
    case "IPv4":
      return ["CANNOT_PARSE_IPV4"];
    case "IPv6":
      return ["CANNOT_PARSE_IPV6"];
    default:
      if (!isDateTime(type)) return stray;
      if (!isValid(dateTime64(0), text, options)) return ["CANNOT_PARSE_DATETIME"];
      return type.kind === "DateTime" ? stray : ["DECIMAL_OVERFLOW", "it is out of range at this precision"];
  }
}

function isValid(type: DataType, text: string, options: ParseOptions): boolean {
  return scalarParser(type, options)(bytesOf(text), 0, text.length) !== undefined;
}

/** Whether the text is a value followed by something else. */
function startsWell(type: DataType, text: string, options: ParseOptions): boolean {
  for (let length = Math.min(text.length - 1, EXCERPT_LENGTH); length > 0; length--) {
    if (isValid(type, text.slice(0, length), options)) return true;
  }
  return false;
}
