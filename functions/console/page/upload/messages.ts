/** What the upload dialog and its worker say to each other. */
import type { Account } from "../client.ts";

export interface Order {
  readonly account: Account;
  readonly database: string;
  readonly table: string;
  readonly orderBy: string;
  /** Further flags, as `granary import` takes them. */
  readonly flags: string;
  readonly files: readonly File[];
}

export type Report =
  | { readonly kind: "note" | "failure"; readonly message: string }
  | { readonly kind: "progress"; readonly activity: string; readonly fraction: number }
  | {
      readonly kind: "done";
      readonly storedRows: number;
      readonly skippedRows: number;
      /** Each column's name and type, if the table is new. */
      readonly created?: readonly string[];
    };
