/** The JSON formats that give an array for each column, so that the whole document has to fit in memory. */
import { byteStringToText, bytesOf, concatBytes } from "../../columns/bytes.ts";
import { type Field, Nothing } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import type {
  DescribeOptions,
  InputBlock,
  InputFormat,
  OutputFormat,
  ReadOptions,
  ResultSummary,
  ResultWriter,
  WriteOptions,
} from "../format.ts";
import { Guesser } from "../infer/guess.ts";
import { positionalNames } from "../infer/positional.ts";
import { sampling } from "../infer/sample.ts";
import { Guesses } from "../infer/settle.ts";
import { Batch } from "../rows/batch.ts";
import { nameFinder, repeatedField, unknownField } from "../rows/names.ts";
import { parseBlocks } from "../rows/retry.ts";
import { printName } from "../rows/write.ts";
import { CLOSE_BRACKET, OPEN_BRACKET } from "../text/ascii.ts";
import { joinTexts, printEncoded } from "../text/compose.ts";
import type { Cursor } from "../text/cursor.ts";
import { expectEnd, surveyMeta } from "./input.ts";
import { closingMembers, JSON_CONTENT, printMeta, validatingUtf8 } from "./output.ts";
import { jsonCellReader } from "./parse.ts";
import { JsonStyle } from "./print.ts";
import { eachMember, hasItem, skipValue } from "./syntax.ts";

/** Steps through a document. `visit` gets each column's name or position, and has to step over its array. */
type Walk = (cursor: Cursor, visit: (key: string | number) => void) => void;

const byName: Walk = eachMember;
const byPosition: Walk = eachItem;
const underData: Walk = (cursor, visit) =>
  eachMember(cursor, (key) => (key === "data" ? eachMember(cursor, visit) : skipValue(cursor)));

export const jsonColumnsInputs: InputFormat[] = [
  columnsInput("JSONColumns", byName),
  columnsInput("JSONCompactColumns", byPosition),
  { ...columnsInput("JSONColumnsWithMetadata", underData), describe: sampling(surveyMeta) },
];

function eachItem(cursor: Cursor, visit: (index: number) => void): void {
  cursor.expect(OPEN_BRACKET);
  for (let index = 0; hasItem(cursor, CLOSE_BRACKET, index === 0); index++) visit(index);
}

function columnsInput(name: string, walk: Walk): InputFormat {
  return {
    name,
    read: (input, options) =>
      parseBlocks(input, options.memoryBytes, (cursor) => readDocument(cursor, walk, options)),
    describe: sampling((cursor, options) => surveyDocument(cursor, walk, options)),
  };
}

function readDocument(cursor: Cursor, walk: Walk, options: ReadOptions): InputBlock {
  const { fields, settings } = options;
  const [batch, find] = [new Batch(options), nameFinder(fields.map(({ name }) => name))];
  const lengths = new Map<number, number>();
  cursor.skipSpace();
  walk(cursor, (key) => {
    const column = typeof key === "number" ? key : find(key);
    if (column === undefined)
      return settings.input_format_skip_unknown_fields ? skipValue(cursor) : unknownField(String(key));
    if (column >= fields.length) fail("INCORRECT_DATA", `There are more than ${fields.length} columns`);
    if (lengths.has(column)) repeatedField(String(key));
    lengths.set(column, readColumn(cursor, batch, column, options));
  });
  expectEnd(cursor);
  const [rows = 0, other] = new Set(lengths.values());
  if (other !== undefined) fail("INCORRECT_DATA", `One column has ${rows} values, and another ${other}`);
  batch.rows = rows;
  return batch.take([...lengths.keys()]);
}

function readColumn(cursor: Cursor, batch: Batch, column: number, { settings }: ReadOptions): number {
  const readCell = jsonCellReader(batch.builders[column], settings);
  batch.rows = 0;
  withPlace(
    () => `at row ${batch.rows + 1}, column ${batch.fields[column].name}`,
    () =>
      eachItem(cursor, () => {
        batch.read(column, readCell, cursor);
        batch.rows++;
      }),
  );
  return batch.rows;
}

function surveyDocument(cursor: Cursor, walk: Walk, { settings }: DescribeOptions): Field[] {
  const [guesser, guesses] = [new Guesser(settings), new Guesses(settings, "json")];
  const nameAt = positionalNames(settings);
  cursor.skipSpace();
  walk(cursor, (key) => {
    const name = typeof key === "number" ? nameAt(key) : byteStringToText(key);
    guesses.add(name, Nothing);
    eachItem(cursor, () => guesses.add(name, guesser.json(cursor)));
  });
  return guesses.fields();
}

/** What surrounds the arrays, each of which takes a line. */
interface Frame {
  readonly open: string;
  readonly margin: string;
  readonly isLabelled: boolean;
  /** Whether a result without rows still lists its columns. */
  readonly listsEmpty?: boolean;
  close(rows: number, summary: ResultSummary): string;
}

export const jsonColumnsOutputs: OutputFormat[] = [
  columnsOutput("JSONColumns", () => ({
    open: "{\n",
    margin: "\t",
    isLabelled: true,
    listsEmpty: true,
    close: () => "\n}\n",
  })),
  columnsOutput("JSONCompactColumns", () => ({
    open: "[\n",
    margin: "\t",
    isLabelled: false,
    close: () => "\n]\n",
  })),
  columnsOutput("JSONColumnsWithMetadata", (fields, { settings }) => ({
    open: `{\n\t"meta":\n\t[\n${printMeta(new JsonStyle(settings), fields)}\n\t],\n\n\t"data":\n\t{\n`,
    margin: "\t\t",
    isLabelled: true,
    close: (rows, summary) => `\n\t},\n\n\t${closingMembers(rows, summary, settings).join(",\n\n\t")}\n}\n`,
  })),
];

function columnsOutput(
  name: string,
  frameFor: (fields: readonly Field[], options: WriteOptions) => Frame,
): OutputFormat {
  return {
    name,
    contentType: JSON_CONTENT,
    open(fields, options) {
      const writer = columnsWriter(fields, frameFor(fields, options), options);
      return options.settings.output_format_json_validate_utf8 ? validatingUtf8(writer) : writer;
    },
  };
}

function columnsWriter(
  fields: readonly Field[],
  frame: Frame,
  { settings, memoryBytes = Infinity }: WriteOptions,
): ResultWriter {
  const style = new JsonStyle(settings);
  const texts = fields.map((): Uint8Array[] => []);
  let [rows, size] = [0, 0];
  const line = ({ name }: Field, i: number): Uint8Array[] => [
    bytesOf(`${i > 0 ? ",\n" : ""}${frame.margin}${frame.isLabelled ? `${printName(style, name)}: ` : ""}[`),
    ...texts[i],
    bytesOf("]"),
  ];
  return {
    start: () => bytesOf(frame.open),
    write(block) {
      for (const [i, column] of block.columns.entries()) {
        const { bytes } = joinTexts([", ", printEncoded(style, fields[i].type, column)], block.rows);
        texts[i].push(rows === 0 ? bytes.subarray(", ".length) : bytes);
        size += bytes.length;
      }
      rows += block.rows;
      if (2 * size > memoryBytes)
        fail("MEMORY_LIMIT_EXCEEDED", "The result is too large for a format that writes it column by column");
      return new Uint8Array(0);
    },
    finish: (summary) =>
      concatBytes([
        ...(rows > 0 || frame.listsEmpty ? fields.flatMap(line) : []),
        bytesOf(frame.close(rows, summary)),
      ]),
  };
}
