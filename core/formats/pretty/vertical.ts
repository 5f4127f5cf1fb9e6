/** Vertical: a paragraph for each row, and a line for each value. */
import { type Block, sliceBlock } from "../../columns/block.ts";
import { encodeText } from "../../columns/bytes.ts";
import { eachRow } from "../../columns/convert.ts";
import { baseType, type Field } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import type { OutputFormat } from "../format.ts";
import { cellTexts, objectTexts, Palette, sizeTip } from "./cells.ts";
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
      finish({ totals, extremes }) {
        const titled = (block: Block | undefined, ...titles: string[]): string =>
          block ? printVertically(fields, block, settings, palette, { titles }) : "";
        const extra = titled(totals, "Totals") + titled(extremes, "Min", "Max");
        return encodeText((rows > limit ? `\nShowed first ${limit}.\n` : "") + (extra && `\n${extra}`));
      },
    };
  },
};

interface VerticalOptions {
  readonly rowsBefore?: number;
  readonly tuplesAsJson?: boolean;
  /** For rows that are named and not numbered. */
  readonly titles?: readonly string[];
}

export function printVertically(
  fields: readonly Field[],
  block: Block,
  settings: Settings,
  palette: Palette,
  { rowsBefore = 0, tuplesAsJson = false, titles }: VerticalOptions,
): string {
  const width = Math.max(...fields.map(({ name }) => widthOf(name)));
  const lines = fields.map(({ name, type }, i) => {
    const label = palette.name(`${name}:`) + " ".repeat(width - widthOf(name) + 1);
    const texts =
      baseType(type).kind === "JSON"
        ? objectTexts(type, block.columns[i], settings)
        : cellTexts(type, block.columns[i], settings, tuplesAsJson);
    return texts.map(
      (text) => `${label}${palette.value(type, text)}${palette.remark(sizeTip(type, text, settings))}\n`,
    );
  });
  const printRow = (row: number): string =>
    (titles
      ? `\n${titles[row]}:\n${"─".repeat(titles[row].length + 1)}\n`
      : rowHeading(rowsBefore + row + 1)) + lines.map((column) => column[row]).join("");
  return eachRow(block.rows, printRow).join("");
}

function rowHeading(number: number): string {
  // ClickHouse underlines as far as the next row's title will reach.
  const rule = "─".repeat(`Row ${number + 1}:`.length);
  return `${number > 1 ? "\n" : ""}Row ${number}:\n${rule}\n`;
}
