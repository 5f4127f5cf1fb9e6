import type { Select } from "../../sql/ast/query.ts";
import type { NamingContext } from "../context.ts";
import { Aggregation } from "./aggregation.ts";
import { RowSteps } from "./row-steps.ts";
import { Windows } from "./windows.ts";

/** While a SELECT is analyzed, they set aside the calls that need an operator of their own. */
export interface Collectors {
  readonly aggregation: Aggregation;
  readonly windows: Windows;
  readonly rowSteps: RowSteps;
}

export function newCollectors(namedWindows: Select["windows"], context: NamingContext): Collectors {
  return {
    aggregation: new Aggregation(context),
    windows: new Windows(namedWindows, context),
    rowSteps: new RowSteps(context),
  };
}
