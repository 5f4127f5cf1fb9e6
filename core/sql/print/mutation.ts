import { quoteString } from "../../columns/quote.ts";
import type { MutationCommand, PartitionSpec } from "../ast/alter.ts";
import { printExpression, printName } from "./expression.ts";

const PHRASES = {
  clearColumn: "CLEAR COLUMN",
  clearIndex: "CLEAR INDEX",
  clearProjection: "CLEAR PROJECTION",
  materializeColumn: "MATERIALIZE COLUMN",
  materializeIndex: "MATERIALIZE INDEX",
  materializeProjection: "MATERIALIZE PROJECTION",
};

/** In brackets, as ClickHouse shows it. */
export function printMutation(command: MutationCommand): string {
  const partition = command.partition ? ` IN PARTITION ${printPartition(command.partition)}` : "";
  const where = "where" in command ? ` WHERE ${printExpression(command.where)}` : "";
  return `(${printAction(command)}${partition}${where})`;
}

function printAction(command: MutationCommand): string {
  switch (command.kind) {
    case "delete":
      return "DELETE";
    case "update":
      return `UPDATE ${command.assignments.map(({ column, value }) => `${printName(column)} = ${printExpression(value)}`).join(", ")}`;
    case "materializeTtl":
      return "MATERIALIZE TTL";
    case "rewriteParts":
      return "REWRITE PARTS";
    default:
      return `${PHRASES[command.kind]} ${command.isOptional ? "IF EXISTS " : ""}${printName(command.name)}`;
  }
}

function printPartition(spec: PartitionSpec): string {
  if (spec.kind === "all") return "ALL";
  return spec.kind === "id" ? `ID ${quoteString(spec.id)}` : printExpression(spec.value);
}
