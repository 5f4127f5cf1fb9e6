/** A text file goes to the engine as it is if the engine would read it rightly. Otherwise its rows are printed anew. */
import { encodeText } from "../../../core/columns/bytes.ts";
import { backquote } from "../../../core/columns/quote.ts";
import { baseType, type Field, isComposite, isNullable } from "../../../core/columns/types.ts";
import { changedMeanwhile, cut, type InputFile } from "../file.ts";
import type { ReadingOptions } from "../options.ts";
import type { Source, Upload } from "../source.ts";
import { cellCheck } from "./check.ts";
import { type Converter, TextColumn } from "./column.ts";
import { printJson } from "./json.ts";
import { type Cell, Literal, shown } from "./rows.ts";
import { readTextFile, type TextFile } from "./text-file.ts";

/** The way from a column of the file to one of the table. */
interface Route {
  readonly index: number;
  readonly column: TextColumn;
  readonly target: Field;
  readonly convert?: Converter;
}

export async function surveyText(
  file: InputFile,
  options: ReadingOptions,
  tableNames: readonly string[] | undefined,
): Promise<Source> {
  // A second attempt, in another encoding, comes to the same conclusions.
  const noted = new Set<string>();
  const note = (message: string): void => {
    if (!noted.has(message)) file.note(message);
    noted.add(message);
  };
  const text = await readTextFile({ ...file, note }, options, tableNames);
  const { syntax, survey } = text;
  const surroundings = { options, syntax, profiles: survey.profiles, rows: survey.rows, note };
  const columns = syntax.names.map((name, i) => new TextColumn(name, survey.profile(i), surroundings));

  async function prepare(targets: readonly (Field | undefined)[]): Promise<Upload> {
    const routes = columns.flatMap((column, index): Route | [] => {
      const target = targets[index];
      return target ? { index, column, target, convert: column.converter(target.type) } : [];
    });
    const doubtful = routes.filter(({ column, target }) => !column.surelyFits(target.type));
    const isChanged = doubtful.length > 0 && (await check(text, doubtful));
    for (const { target } of routes.filter(losesGaps))
      note(
        `column ${backquote(target.name)} is not Nullable, so its default is stored where a row has no value`,
      );
    const isPlain =
      survey.isPlain &&
      !isChanged &&
      targets.every((target, i) => target && (!syntax.isJson || target.name === syntax.names[i])) &&
      !routes.some(({ column, target }) => column.needsRespelling(target.type));
    return {
      format: syntax.format,
      settings: syntax.settings,
      pieces: () =>
        isPlain ? cut(text.bytes(), survey.bytesBeforeData, survey.pieceBytes) : printed(text, routes),
    };
  }
  return {
    file,
    names: syntax.names,
    pieceRows: survey.pieceRows,
    infer: (i) => columns[i].infer(),
    prepare,
  };
}

function losesGaps({ column, target: { type } }: Route): boolean {
  return column.hasGaps && !isNullable(type) && !isComposite(type);
}

function converted(cell: Cell | undefined, { convert, target }: Route): Cell | undefined {
  if (typeof cell === "string") return convert ? convert(cell) : cell;
  const hasEmptyFraction = cell instanceof Literal && cell.text.endsWith(".0");
  return hasEmptyFraction && baseType(target.type).kind === "Integer"
    ? new Literal(cell.text.slice(0, -2))
    : cell;
}

/** Throws for the first value that does not fit its column. Says whether any had to be spelled anew. */
async function check({ rows, syntax }: TextFile, routes: readonly Route[]): Promise<boolean> {
  const checks = routes.map(({ target }) => cellCheck(target.type, syntax.isJson));
  let isChanged = false;
  let count = 0;
  for await (const batch of rows("Checking")) {
    for (const { cells, line } of batch) {
      if (!cells) continue;
      count++;
      for (const [i, route] of routes.entries()) {
        const given = cells[route.index] ?? null;
        const cell = converted(given, route) ?? null;
        isChanged ||= cell !== given;
        const problem = cell !== null && checks[i](cell);
        if (!problem) continue;
        const value = shown(typeof given === "string" ? given : printJson(given));
        throw new Error(
          `At line ${line} (row ${count}), column ${backquote(route.target.name)}: ${value} ${problem}`,
        );
      }
    }
  }
  return isChanged;
}

async function* printed(
  { rows, syntax, survey }: TextFile,
  routes: readonly Route[],
): AsyncIterable<Uint8Array> {
  const names = routes.map(({ target }) => target.name);
  let lines: string[] = [];
  let piece = 0;
  for await (const batch of rows()) {
    for (const { cells } of batch) {
      if (!cells) continue;
      const values = routes.map((route) => converted(cells[route.index], route));
      if (lines.push(syntax.print(values, names)) !== survey.pieceRows[piece]) continue;
      yield encodeText(lines.join(""));
      lines = [];
      piece++;
    }
  }
  if (lines.length > 0 || piece < survey.pieceRows.length) changedMeanwhile();
}
