/** Markdown: a table whose cells are those of TabSeparated. */
import type { StringColumn } from "../columns/column.ts";
import { baseType, type DataType, isNumber, isString, isTemporal } from "../columns/types.ts";
import type { OutputFormat } from "./format.ts";
import { printCells, printHeader, rowWriter } from "./rows/write.ts";
import { escapedStyle } from "./tab-separated.ts";
import { listed, type Marks, type Style } from "./text/compose.ts";
import { escapeForMarkdown } from "./text/escape.ts";

const MARKS: Marks = ["| ", " | ", " |\n"];

export const markdownOutput: OutputFormat = {
  name: "Markdown",
  aliases: ["MD"],
  contentType: "text/markdown; charset=UTF-8",
  open(fields, { settings }) {
    const escaped = escapedStyle(settings);
    const style = settings.output_format_markdown_escape_special_characters
      ? withoutMarkup(escaped)
      : escaped;
    const rule = fields.map(({ type }) => (isFlushRight(baseType(type)) ? "-:" : ":-"));
    return rowWriter({
      prefix: `${printHeader(escaped, fields, MARKS, 1)}|${rule.join("|")}|\n`,
      row: (block) => listed(printCells(style, fields, block), MARKS),
    });
  },
};

const isFlushRight = (type: DataType): boolean =>
  (isNumber(type) && type.kind !== "Bool") || isTemporal(type);

function withoutMarkup({ nullText, print }: Style): Style {
  return {
    nullText,
    print: (type, column) =>
      isString(type) ? escapeForMarkdown(column as StringColumn) : print(type, column),
  };
}
