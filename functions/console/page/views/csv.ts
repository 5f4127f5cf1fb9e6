/** The result as a file for spreadsheets, which would run any cell that looks like a formula. */
import { html } from "../dom.ts";
import type { ResultTable } from "../session.ts";
import { isNumeric } from "./values.ts";

/** Spreadsheets skip leading space, and some take the full-width signs for the usual ones. */
const FORMULA = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where semicolons or tabs part cells, a spreadsheet would begin a new one in the middle of ours. */
const INNER_FORMULA = /[;\t\r\n](?=[" ]*[=+@＝＋＠]|[" ]*[-－](?![\d.]+$))/g;
const PLAIN_NUMBER = /^-?\d[\d.]*(e[-+]?\d+)?$/;
/** Tells Excel that the file is UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";

function csvCell(cell: string | null, isNumber: boolean): string {
  if (cell === null) return "";
  if (isNumber && PLAIN_NUMBER.test(cell)) return cell;
  const inert = (FORMULA.test(cell) ? "'" : "") + cell.replace(INNER_FORMULA, "$&'");
  return `"${inert.replaceAll('"', '""')}"`;
}

export function csvOf({ columns, rows }: ResultTable): string {
  const isNumber = columns.map(({ type }) => isNumeric(type));
  const header = columns.map(({ name }) => csvCell(name, false));
  const lines = [header, ...rows.map((row) => row.map((cell, i) => csvCell(cell, isNumber[i])))];
  return BYTE_ORDER_MARK + lines.map((cells) => `${cells.join(",")}\r\n`).join("");
}

export function downloadCsv(table: ResultTable): void {
  const href = URL.createObjectURL(new Blob([csvOf(table)], { type: "text/csv" }));
  html("a", {
    href,
    download: table.isCut ? `result-first-${table.rows.length}-rows.csv` : "result.csv",
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
