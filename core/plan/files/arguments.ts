/** From the arguments of a table function or an engine to what they ask for. */
import type { TableDefinition } from "../../catalog/definition.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { baseType } from "../../columns/types.ts";
import { fail, QueryError } from "../../errors.ts";
import { type Argument, type FileArguments, kindNamed, parseArguments } from "../../files/arguments.ts";
import type { Encoding } from "../../files/contents.ts";
import { compressionNamed } from "../../formats/compression.ts";
import { formatOfName } from "../../formats/registry.ts";
import type { Call, Expression } from "../../sql/ast/expression.ts";
import { parseExpression } from "../../sql/parse.ts";
import type { Address } from "../../store/sources.ts";
import { Analyzer } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import { type Environment, topLevel } from "../scope.ts";

/** `call` must be of `s3`, `url` or `file`. */
export function functionArguments(call: Call, outer: Environment, context: AnalysisContext): FileArguments {
  return parseArguments(
    kindNamed(call.name) as Address["kind"],
    evaluateArguments(call.args, outer, context),
    false,
  );
}

export function engineArguments({ engine }: TableDefinition, context: AnalysisContext): FileArguments {
  const args = evaluateArguments(engine.args.map(parseExpression), topLevel, context);
  return parseArguments(kindNamed(engine.name) as Address["kind"], args, true);
}

export function evaluateArguments(
  nodes: readonly Expression[],
  outer: Environment,
  context: AnalysisContext,
): Argument[] {
  const analyzer = new Analyzer({ columns: [], aliases: new Map(), outer }, context);
  return nodes.map((node, i) => {
    const [left, right] = node.kind === "call" && node.name === "equals" ? node.args : [];
    const name = left?.kind === "identifier" ? left.parts.join(".") : undefined;
    const value = textOf(name ? right : node, analyzer);
    return { name, value: value ?? fail("BAD_ARGUMENTS", `Argument ${i + 1} must be a constant string`) };
  });
}

/** A bare word such as `CSV` stands for itself. The reason for a failure is dropped, since it may quote a secret. */
function textOf(node: Expression, analyzer: Analyzer): string | undefined {
  try {
    const { type, value } = analyzer.constant(node, "An argument");
    return baseType(type).kind === "String" && value !== null ? byteStringToText(value as string) : undefined;
  } catch (thrown) {
    if (!(thrown instanceof QueryError) || thrown.kind === "UNKNOWN_QUERY_PARAMETER") throw thrown;
    return node.kind === "identifier" ? node.parts.join(".") : undefined;
  }
}

/** What is not given is told by the first of `names` with a known extension. */
export function encodingOf({ format, compression }: FileArguments, names: readonly string[]): Encoding {
  return {
    format:
      format ??
      formatOfName(names.find(formatOfName) ?? "") ??
      fail("CANNOT_DETECT_FORMAT", "The file's name does not tell its format, so that has to be given"),
    compression: compression === undefined ? undefined : compressionNamed(compression),
  };
}
