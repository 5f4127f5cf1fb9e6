import type { TypedValue } from "../../columns/value.ts";
import { checkArity, type FunctionContext, Registry, unknownFunction } from "../declaration.ts";
import { format } from "./format.ts";
import type { GeneratedTable, TableFunction } from "./function.ts";
import * as series from "./series.ts";
import { values } from "./values.ts";

export const tableFunctions = new Registry<TableFunction>(() => [...Object.values(series), values, format]);

export function bindTableFunction(
  name: string,
  args: readonly TypedValue[],
  context: FunctionContext,
): GeneratedTable {
  const definition = tableFunctions.find(name) ?? unknownFunction(name, "Table function");
  checkArity(definition, args.length);
  return definition.bind(args, context);
}
