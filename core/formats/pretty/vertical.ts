/** Vertical: a paragraph for each row, and a line for each value. */
import { type Block, sliceBlock } from "../../columns/block.ts";
import { encodeText } from "../../columns/bytes.ts";
import { eachRow } from "../../columns/convert.ts";
import type { Field } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import type { OutputFormat } from "../format.ts";
import { cellTexts, Palette, sizeTip } from "./cells.ts";
import { widthOf } from "./width.ts";

export const verticalOutput: OutputFormat = {
  name: "Vertical",
  contentType: "text/plain; charset=UTF-8",
  open(fields, { settings }) {
    const limit = settings.output_format_pretty_max_rows;
    const palette = new Palette(settings, true);
    let rows = 0;
    return {
      start: () => new Uint8Array(0),
      write(block) {
        const shown = sliceBlock(block, 0, Math.min(block.rows, Math.max(0, limit - rows)));
        const text = printVertically(fields, shown, settings, palette, { rowsBefore: rows });
        rows += block.rows;
        return encodeText(text);
      },
      finish: () => encodeText(rows > limit ? `\nShowed first ${limit}.\n` : ""),
    };
  },
};

export function printVertically(
  fields: readonly Field[],
  block: Block,
  settings: Settings,
  palette: Palette,
  { rowsBefore = 0, tuplesAsJson = false }: { rowsBefore?: number; tuplesAsJson?: boolean },
): string {
  const width = Math.max(...fields.map(({ name }) => widthOf(name)));
  const lines = fields.map(({ name, type }, i) => {
    const label = palette.name(`${name}:`) + " ".repeat(width - widthOf(name) + 1);
    return cellTexts(type, block.columns[i], settings, tuplesAsJson).map(
      (text) => `${label}${palette.value(type, text)}${palette.remark(sizeTip(type, text, settings))}\n`,
    );
  });
  const printRow = (row: number): string => {
    const number = rowsBefore + row + 1;
    // ClickHouse underlines as far as the next row's title will reach.
    const rule = "─".repeat(`Row ${number + 1}:`.length);
    const heading = `${number > 1 ? "\n" : ""}Row ${number}:\n${rule}\n`;
    return heading + lines.map((column) => column[row]).join("");
  };
  return eachRow(block.rows, printRow).join("");
}
