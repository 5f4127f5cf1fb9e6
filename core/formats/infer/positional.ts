/** The columns of rows whose cells are told apart by position. */
import { byteStringToText } from "../../columns/bytes.ts";
import { baseType, type DataType, type Field, Nothing } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { DescribeOptions } from "../format.ts";
import { declaredFields, typeNamed } from "../rows/names.ts";
import { type Dialect, readCells, readHeader } from "../rows/positional.ts";
import { skipLine } from "../rows/read.ts";
import type { Cursor } from "../text/cursor.ts";
import { Guesser } from "./guess.ts";
import { eachSampledRow } from "./sample.ts";
import { Guesses } from "./settle.ts";

export function surveyPositional(
  cursor: Cursor,
  options: DescribeOptions,
  dialect: Dialect,
  headerRows: number,
): Field[] {
  dialect.skipPreamble?.(cursor);
  const survey = new Survey(cursor, options, dialect);
  if (headerRows === 0) return survey.withHeaderDetected() ?? survey.fields().fields;
  const header = readHeader(cursor, dialect, headerRows);
  if (!header) return [];
  return header.types ? declaredFields(header.names, header.types) : survey.fields(header.names).fields;
}

/** The names of columns that the data does not name. */
export function positionalNames({
  column_names_for_schema_inference: given,
}: Settings): (index: number) => string {
  const names = given ? given.split(",").map((name) => name.trim()) : undefined;
  return (index) =>
    names
      ? (names[index] ??
        fail("INCORRECT_DATA", "There are more than column_names_for_schema_inference names"))
      : `c${index + 1}`;
}

const isText = (type: DataType): boolean => ["String", "Nothing"].includes(baseType(type).kind);

class Survey {
  readonly #cursor: Cursor;
  readonly #options: DescribeOptions;
  readonly #dialect: Dialect;
  readonly #guesser: Guesser;

  constructor(cursor: Cursor, options: DescribeOptions, dialect: Dialect) {
    this.#cursor = cursor;
    this.#options = options;
    this.#dialect = dialect;
    this.#guesser = new Guesser(options.settings);
  }

  /** A first row of strings is a header if a row of types follows, or any cell that is no string. */
  withHeaderDetected(): Field[] | undefined {
    if (!this.#dialect.detectsHeader) return undefined;
    const cursor = this.#cursor;
    const start = cursor.at;
    const isAllStrings = this.#types()?.every((type) => baseType(type).kind === "String");
    cursor.at = start;
    const fields = isAllStrings ? this.#afterHeader(this.#texts() ?? []) : undefined;
    cursor.at = start;
    return fields;
  }

  #afterHeader(names: readonly string[]): Field[] | undefined {
    const start = this.#cursor.at;
    const types = this.#texts();
    if (!types) return undefined;
    if (types.length === names.length && types.every(typeNamed) && this.#texts())
      return declaredFields(names, types);
    this.#cursor.at = start;
    const { fields, isAllText } = this.fields(names);
    return isAllText ? undefined : fields;
  }

  fields(header?: readonly string[]): { fields: Field[]; isAllText: boolean } {
    const { settings } = this.#options;
    const guesses = new Guesses(settings, this.#dialect.syntax);
    const names = header?.map(byteStringToText) ?? [];
    const nameAt = positionalNames(settings);
    let isAllText = true;
    const surveyRow = (): boolean => {
      const types = this.#types();
      if (!types) return false;
      if (names.length > 0 && types.length !== names.length && !this.#dialect.isRagged)
        fail("INCORRECT_DATA", `A row has ${types.length} values instead of ${names.length}`);
      while (!header && names.length < types.length) names.push(nameAt(names.length));
      for (const [i, name] of names.entries()) guesses.add(name, types[i] ?? Nothing);
      isAllText &&= types.every(isText);
      return true;
    };
    eachSampledRow(this.#cursor, this.#options, surveyRow, skipLine);
    // A name that is given twice stays so, to be refused if this does turn out to be a header.
    const byName = new Map(guesses.fields().map((field) => [field.name, field]));
    return { fields: names.flatMap((name) => byName.get(name) ?? []), isAllText };
  }

  #types(): DataType[] | undefined {
    return readCells(this.#cursor, this.#dialect, () => this.#dialect.guessCell(this.#cursor, this.#guesser));
  }

  #texts(): string[] | undefined {
    return readCells(this.#cursor, this.#dialect, () => this.#dialect.readText(this.#cursor));
  }
}
