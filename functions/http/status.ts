import type { ErrorName } from "../../core/error-codes.ts";

/** The statuses that ClickHouse gives. It has none for most errors, which get 500. */
const errorsByStatus: readonly (readonly [number, readonly ErrorName[]])[] = [
  [
    400,
    [
      "BAD_ARGUMENTS",
      "CANNOT_COMPILE_REGEXP",
      "CANNOT_PARSE_BOOL",
      "CANNOT_PARSE_DATE",
      "CANNOT_PARSE_DATETIME",
      "CANNOT_PARSE_DOMAIN_VALUE_FROM_STRING",
      "CANNOT_PARSE_ESCAPE_SEQUENCE",
      "CANNOT_PARSE_INPUT_ASSERTION_FAILED",
      "CANNOT_PARSE_IPV4",
      "CANNOT_PARSE_IPV6",
      "CANNOT_PARSE_NUMBER",
      "CANNOT_PARSE_QUOTED_STRING",
      "CANNOT_PARSE_TEXT",
      "CANNOT_PARSE_UUID",
      "DUPLICATE_COLUMN",
      "ILLEGAL_COLUMN",
      "INCORRECT_DATA",
      "SYNTAX_ERROR",
      "THERE_IS_NO_COLUMN",
      "TOO_BIG_AST",
      "TOO_DEEP_AST",
      "TYPE_MISMATCH",
      "VALUE_IS_OUT_OF_RANGE_OF_DATA_TYPE",
    ],
  ],
  [401, ["REQUIRED_PASSWORD"]],
  [403, ["ACCESS_DENIED", "AUTHENTICATION_FAILED"]],
  [
    404,
    [
      "UNKNOWN_AGGREGATE_FUNCTION",
      "UNKNOWN_DATABASE",
      "UNKNOWN_FORMAT",
      "UNKNOWN_FUNCTION",
      "UNKNOWN_IDENTIFIER",
      "UNKNOWN_SETTING",
      "UNKNOWN_STORAGE",
      "UNKNOWN_TABLE",
      "UNKNOWN_TYPE",
    ],
  ],
  [408, ["TIMEOUT_EXCEEDED"]],
  [413, ["QUERY_IS_TOO_LARGE"]],
  [501, ["NOT_IMPLEMENTED"]],
];

export function statusOf(error: ErrorName): number {
  return errorsByStatus.find(([, errors]) => errors.includes(error))?.[0] ?? 500;
}
