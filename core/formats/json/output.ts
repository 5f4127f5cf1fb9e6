/** The JSON output formats: rows as objects or as arrays, by themselves or inside one document. */
import { type Block, sliceBlock } from "../../columns/block.ts";
import { decodeText, encodeText } from "../../columns/bytes.ts";
import type { Field } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import type { OutputFormat, ResultSummary, ResultWriter } from "../format.ts";
import { HEADER_SUFFIXES } from "../rows/positional.ts";
import { printCells, printHeader, printName, printRows, type RowLayout, rowWriter } from "../rows/write.ts";
import { listed, type Marks, type Style } from "../text/compose.ts";
import { JsonStyle, stringsStyle } from "./print.ts";

export const JSON_CONTENT = "application/json; charset=UTF-8";

type Styles = (settings: Settings) => Style;

const oneLineStyle: Styles = (settings) => new JsonStyle(settings);
const indentedStyle: Styles = (settings) =>
  new JsonStyle(
    settings,
    settings.output_format_json_pretty_print ? { margin: "\t\t\t", step: "\t" } : undefined,
  );

export const jsonOutputs: OutputFormat[] = [
  eachRow(["JSONEachRow", "JSONLines", "JSONL", "NDJSON"], oneLineStyle),
  prettyEachRow(),
  eachRow(["JSONStringsEachRow"], stringsStyle),
  ...compactEachRow("JSONCompactEachRow", oneLineStyle),
  ...compactEachRow("JSONCompactStringsEachRow", stringsStyle),
  document("JSON", indentedStyle, "objects"),
  document("JSONStrings", stringsStyle, "objects"),
  document("JSONCompact", oneLineStyle, "arrays"),
  document("JSONCompactStrings", stringsStyle, "arrays"),
];

function eachRow([name, ...aliases]: readonly string[], styleFor: Styles): OutputFormat {
  const open: OutputFormat["open"] = (fields, { settings }) => {
    const style = styleFor(settings);
    const labels = fields.map((field) => `${printName(style, field.name)}:`);
    const inArray = settings.output_format_json_array_of_rows;
    const marks: Marks = ["{", ",", inArray ? "}" : "}\n"];
    const layout: RowLayout = {
      row: (block) => listed(printCells(style, fields, block), marks, labels),
      ...(inArray && { prefix: "[\n", betweenRows: ",\n", suffix: () => "\n]\n" }),
    };
    return jsonWriter(layout, settings.output_format_json_validate_utf8);
  };
  return { name, aliases, contentType: "application/x-ndjson; charset=UTF-8", open };
}

function prettyEachRow(): OutputFormat {
  const margin = "    ";
  const open: OutputFormat["open"] = (fields, { settings }) => {
    const style = new JsonStyle(settings, { margin, step: margin });
    const labels = fields.map((field) => `${printName(style, field.name)}: `);
    const marks: Marks = [`{\n${margin}`, `,\n${margin}`, "\n}\n"];
    const row: RowLayout["row"] = (block) => listed(printCells(style, fields, block), marks, labels);
    return jsonWriter({ row }, settings.output_format_json_validate_utf8);
  };
  return {
    name: "PrettyJSONEachRow",
    aliases: ["PrettyJSONLines", "PrettyNDJSON"],
    contentType: JSON_CONTENT,
    open,
  };
}

function compactEachRow(stem: string, styleFor: Styles): OutputFormat[] {
  const marks: Marks = ["[", ", ", "]\n"];
  return HEADER_SUFFIXES.map((suffix, headerRows) => ({
    name: stem + suffix,
    contentType: "text/plain; charset=UTF-8",
    open(fields, { settings }) {
      const style = styleFor(settings);
      const layout: RowLayout = {
        prefix: printHeader(style, fields, marks, headerRows),
        row: (block) => listed(printCells(style, fields, block), marks),
      };
      return jsonWriter(layout, settings.output_format_json_validate_utf8);
    },
  }));
}

function document(name: string, styleFor: Styles, shape: "objects" | "arrays"): OutputFormat {
  const open: OutputFormat["open"] = (fields, { settings }) => {
    const style = styleFor(settings);
    const labels =
      shape === "objects" ? fields.map((field) => `${printName(style, field.name)}: `) : undefined;
    const marksAt = (margin: string, lead: string): Marks =>
      labels ? [`${lead}{\n${margin}\t`, `,\n${margin}\t`, `\n${margin}}`] : [`${lead}[`, ", ", "]"];
    const marks = marksAt("\t\t", "\t\t");
    const printRow = (block: Block, margin: string): string =>
      printRows(
        (row) =>
          listed(printCells(style, fields, row), marksAt(margin, labels ? `\n${margin}` : " "), labels),
        block,
      );
    const layout: RowLayout = {
      prefix: `{\n\t"meta":\n\t[\n${printMeta(style, fields)}\n\t],\n\n\t"data":\n\t[\n`,
      row: (block) => listed(printCells(style, fields, block), marks, labels),
      betweenRows: ",\n",
      suffix: (rows, summary) => {
        const members = [...extraRows(summary, printRow), ...closingMembers(rows, summary, settings)];
        return `\n\t],\n\n\t${members.join(",\n\n\t")}\n}\n`;
      },
    };
    return jsonWriter(layout, true);
  };
  return { name, contentType: JSON_CONTENT, open };
}

export function printMeta(style: Style, fields: readonly Field[]): string {
  const printField = ({ name, type }: Field): string =>
    `\t\t{\n\t\t\t"name": ${printName(style, name)},\n\t\t\t"type": ${printName(style, type.name)}\n\t\t}`;
  return fields.map(printField).join(",\n");
}

function extraRows(
  { totals, extremes }: ResultSummary,
  printRow: (row: Block, margin: string) => string,
): string[] {
  const ends =
    extremes &&
    ["min", "max"].map((name, i) => `\t\t"${name}":${printRow(sliceBlock(extremes, i, i + 1), "\t\t")}`);
  return [
    ...(totals ? [`"totals":${printRow(totals, "\t")}`] : []),
    ...(ends ? [`"extremes":\n\t{\n${ends.join(",\n")}\n\t}`] : []),
  ];
}

export function closingMembers(rows: number, summary: ResultSummary, settings: Settings): string[] {
  const members = [`"rows": ${rows}`];
  if (summary.rowsBeforeLimit !== undefined)
    members.push(`"rows_before_limit_at_least": ${summary.rowsBeforeLimit}`);
  if (settings.output_format_write_statistics) {
    const figures = [
      `"elapsed": ${summary.elapsedSeconds}`,
      `"rows_read": ${summary.readRows}`,
      `"bytes_read": ${summary.readBytes}`,
    ];
    members.push(`"statistics":\n\t{\n\t\t${figures.join(",\n\t\t")}\n\t}`);
  }
  if (summary.profile) members.push(`"profile": ${JSON.stringify(summary.profile)}`);
  return members;
}

export function jsonWriter(layout: RowLayout, validatesUtf8: boolean): ResultWriter {
  return validatesUtf8 ? validatingUtf8(rowWriter(layout)) : rowWriter(layout);
}

export function validatingUtf8(writer: ResultWriter): ResultWriter {
  return {
    start: () => toValidUtf8(writer.start()),
    write: (block) => toValidUtf8(writer.write(block)),
    finish: (summary) => toValidUtf8(writer.finish(summary)),
  };
}

/** Each run of bytes that are not UTF-8 becomes one replacement character. */
function toValidUtf8(bytes: Uint8Array): Uint8Array {
  const text = decodeText(bytes);
  const valid = text.replace(/[\udc80-\udcff]+/gu, "\ufffd");
  return valid === text ? bytes : encodeText(valid);
}
