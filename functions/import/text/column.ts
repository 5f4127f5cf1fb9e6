/**
 * Chooses how a column is read.
 *
 * Invariant: a reading is chosen by a flag, by the column's own values or by the file's other columns.
 * If two remain that give different values, the import stops. If none fits every value, the column is text.
 */
import { backquote } from "../../../core/columns/quote.ts";
import {
  Bool,
  baseType,
  type DataType,
  Date32,
  Float64,
  isDate,
  isNumber,
  isTemporal,
  Str,
} from "../../../core/columns/types.ts";
import { orNull } from "../../../core/formats/infer/unite.ts";
import type { DateOrder, DecimalMark, ReadingOptions } from "../options.ts";
import { readDate } from "./dates.ts";
import { disguise } from "./disguises.ts";
import { readNumber } from "./numbers.ts";
import { GAP_WORD, type Profile, readBool } from "./profile.ts";
import { type Syntax, shown } from "./rows.ts";
import type { Sample, Tally } from "./tallies.ts";

/** What a column may consult of its file. */
export interface Surroundings {
  readonly options: ReadingOptions;
  readonly syntax: Syntax;
  readonly profiles: readonly Profile[];
  readonly rows: number;
  note(message: string): void;
}

/** Gives the engine's spelling of a text, or null for a gap. A text that does not fit comes back as it is. */
export type Converter = (text: string) => string | null;

const QUESTIONS = {
  numbers: "a point or a comma may be its decimal mark. Give --decimal point or --decimal comma",
  dates: "the day or the month may come first. Give --date-order dmy or --date-order mdy",
};

export class TextColumn {
  readonly #name: string;
  readonly #profile: Profile;
  readonly #file: Surroundings;

  constructor(name: string, profile: Profile, file: Surroundings) {
    this.#name = name;
    this.#profile = profile;
    this.#file = file;
  }

  get hasGaps(): boolean {
    const { texts, gapWords, shape } = this.#profile;
    return texts + gapWords + shape.count < this.#file.rows;
  }

  infer(): DataType {
    const { texts, gapWords, shape, firstText, firstGapWord, firstNotText } = this.#profile;
    if (texts + gapWords === 0) return shape.type(this.#file.rows);
    const text = firstText ?? firstGapWord;
    if (firstNotText && text)
      this.#noteText(text, `is a string, and the value at line ${firstNotText} is not`);
    const type = shape.count === 0 ? this.#typeOfTexts() : undefined;
    const remark = shape.count === 0 && disguise(this.#name, this.#profile, type);
    if (remark && firstText) this.#file.note(`${this.#place(firstText)} ${remark}`);
    return this.hasGaps || (type && gapWords > 0) ? orNull(type ?? Str) : (type ?? Str);
  }

  /** Whether the first pass has shown that every value is one of this type. */
  surelyFits(target: DataType): boolean {
    const type = baseType(target);
    const { texts, gapWords, shape } = this.#profile;
    if (type.kind === "String") return true;
    if (texts + gapWords === 0) return [type.name, "Nothing"].includes(baseType(shape.type()).name);
    return shape.count === 0 && !this.#tallyFor(type)?.misfit && this.#typeFor(type)?.name === type.name;
  }

  /** Whether any cell has to be spelled anew, given that all of them fit. */
  needsRespelling(target: DataType): boolean {
    const tally = this.#tallyFor(baseType(target));
    return tally !== undefined && (tally.respelled !== undefined || this.#profile.gapWords > 0);
  }

  converter(target: DataType): Converter | undefined {
    const read = this.#reader(baseType(target));
    const { firstGapWord } = this.#profile;
    if (read && firstGapWord) this.#file.note(`${this.#place(firstGapWord)} is read as no value`);
    return read && ((text) => read(text) ?? (GAP_WORD.test(text) ? null : text));
  }

  #reader(type: DataType): ((text: string) => string | undefined) | undefined {
    if (type.kind === "Bool") return readBool;
    if (isTemporal(type)) {
      const order = this.#dateOrder();
      const midnight = isDate(type) ? /[ T]00:00:00(\.0+)?Z?$/ : /^$/;
      return (text) => readDate(text)?.[order]?.replace(midnight, "");
    }
    if (!isNumber(type)) return undefined;
    const mark = this.#decimalMark();
    const emptyFraction = type.kind === "Integer" ? /(?<=\d)\.0*$/ : /^$/;
    return (text) => readNumber(text, mark)?.replace(emptyFraction, "");
  }

  #typeOfTexts(): DataType | undefined {
    const { texts, numbers, dates, bools, hasComma } = this.#profile;
    if (texts === 0) return undefined;
    // A string in JSON was meant as one, but JSON has no other way to write a date.
    const { isJson } = this.#file.syntax;
    // Without a comma anywhere, 192.168.100.200 is not a number.
    const takesComma =
      hasComma || this.#file.options.decimal === "comma" || this.#othersShow("numbers") === "comma";
    const candidates: [DataType, Tally][] = [
      [Date32, dates.dmy],
      [Date32, dates.mdy],
      ...(isJson
        ? []
        : ([
            [Bool, bools],
            [Float64, numbers.point],
          ] as [DataType, Tally][])),
      ...(isJson || !takesComma ? [] : ([[Float64, numbers.comma]] as [DataType, Tally][])),
    ];
    const [kind, best] = candidates.reduce((a, b) => (b[1].count > a[1].count ? b : a));
    const misfit = best.misfit ?? this.#tallyFor(kind)?.misfit;
    const noun = kind === Bool ? "true or false" : kind === Date32 ? "a date" : "a number";
    if (misfit && 2 * best.count >= texts && !/^0\d+$/.test(misfit.text))
      this.#noteText(misfit, `is not ${noun} as the others are`);
    if (misfit) return undefined;
    const type = this.#typeFor(kind);
    if (!type)
      this.#file.note(`column ${backquote(this.#name)} is stored as text: no type holds all of its values`);
    return type;
  }

  /** The type that the values have when they are read as the same kind of thing as `kind`. */
  #typeFor(kind: DataType): DataType | undefined {
    const { numbers, dates, hasNotFinite } = this.#profile;
    if (kind.kind === "Bool") return Bool;
    if (isTemporal(kind)) return dates[this.#dateOrder()].type();
    return isNumber(kind) ? numbers[this.#decimalMark()].type(hasNotFinite) : undefined;
  }

  #tallyFor(kind: DataType): Tally | undefined {
    const { numbers, dates, bools } = this.#profile;
    if (kind.kind === "Bool") return bools;
    if (isTemporal(kind)) return dates[this.#dateOrder()];
    return isNumber(kind) ? numbers[this.#decimalMark()] : undefined;
  }

  #decimalMark(): DecimalMark {
    const { options, syntax } = this.#file;
    const usual = syntax.prefersPoint && !this.#profile.hasComma ? "point" : undefined;
    return options.decimal ?? this.#choose<DecimalMark>("numbers", usual) ?? "point";
  }

  #dateOrder(): DateOrder {
    return this.#file.options.dateOrder ?? this.#choose<DateOrder>("dates") ?? "dmy";
  }

  /** Undefined if it makes no difference. */
  #choose<Way extends string>(subject: Subject, usual?: Way): Way | undefined {
    const { twoFaced } = this.#profile;
    const own = shownBy(this.#profile, subject);
    if (own || !twoFaced) return own as Way | undefined;
    const way = this.#othersShow(subject) ?? usual;
    if (way) return way as Way;
    throw new Error(
      `${this.#place(twoFaced)} is ambiguous: ${QUESTIONS[subject]}, or make it text with --type`,
    );
  }

  /** The way that the file's columns agree on, counting those in which every value fits it. */
  #othersShow(subject: Subject): string | undefined {
    const telling = this.#file.profiles.filter((profile) => {
      const tallies: Tally[] = Object.values(profile[subject]);
      const isDotted = subject === "numbers" && profile.numbers.point.misfit && !profile.hasComma;
      return !isDotted && tallies.some(({ misfit }) => !misfit);
    });
    const ways = new Set(telling.flatMap((profile) => shownBy(profile, subject) ?? []));
    return ways.size === 1 ? [...ways][0] : undefined;
  }

  #noteText(sample: Sample, reason: string): void {
    this.#file.note(`${this.#place(sample)} ${reason}, so the column is stored as text`);
  }

  #place({ line, text }: Sample): string {
    return `${shown(text)} at line ${line}, column ${backquote(this.#name)},`;
  }
}

type Subject = "numbers" | "dates";

/** The way that fits more of a column's values than the other. */
function shownBy(profile: Profile, subject: Subject): string | undefined {
  const [[first, a], [second, b]] = Object.entries<Tally>(profile[subject]);
  if (a.count === b.count) return undefined;
  return a.count > b.count ? first : second;
}
