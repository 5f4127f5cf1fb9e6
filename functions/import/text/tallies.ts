/** What a column's values have in common under one way of reading them. */
import {
  type DataType,
  Date16,
  Date32,
  dateTime,
  dateTime64,
  Float64,
  Int64,
  Int128,
  UInt64,
} from "../../../core/columns/types.ts";
import { WHOLE_NUMBER } from "./numbers.ts";

export interface Sample {
  readonly line: number;
  readonly text: string;
}

export class Tally {
  count = 0;
  /** The first value that cannot be read this way. */
  misfit?: Sample;
  /** The first value that has to be spelled anew for the engine. */
  respelled?: Sample;

  /** `plain` is the engine's spelling of `text`, if it can be read this way. */
  add(text: string, plain: string | undefined, line: number): void {
    if (plain === undefined) {
      this.misfit ??= { line, text };
      return;
    }
    this.count++;
    if (plain !== text) this.respelled ??= { line, text };
    this.measure?.(plain);
  }

  protected measure?(plain: string): void;
}

/** Every integer of this many digits is exact in a Float64. */
const EXACT_DIGITS = 15;

export function fitsFloat(plain: string): boolean {
  if (plain.length <= EXACT_DIGITS && !/e/i.test(plain)) return true;
  const value = Number(plain);
  return Number.isFinite(value) && (!WHOLE_NUMBER.test(plain) || BigInt(value) === BigInt(plain));
}

export class NumberTally extends Tally {
  #hasFractions = false;
  #fitsFloat = true;
  /** Bounds that tell which integer type fits. Short numbers count only for their sign. */
  #least = 0n;
  #greatest = 0n;

  protected override measure(plain: string): void {
    const isWhole = WHOLE_NUMBER.test(plain);
    this.#hasFractions ||= !isWhole;
    if (!isWhole || plain.length > EXACT_DIGITS) this.#fitsFloat &&= fitsFloat(plain);
    if (isWhole && (plain.length > EXACT_DIGITS || (plain[0] === "-" && this.#least === 0n))) {
      const value = BigInt(plain);
      if (value < this.#least) this.#least = value;
      if (value > this.#greatest) this.#greatest = value;
    }
  }

  /** Undefined if no type holds every value exactly. */
  type(needsFloat: boolean): DataType | undefined {
    if (this.#hasFractions || needsFloat) return this.#fitsFloat ? Float64 : undefined;
    return [Int64, UInt64, Int128].find(({ bits, signed }) => {
      const limit = 1n << BigInt(signed ? bits - 1 : bits);
      return this.#least >= (signed ? -limit : 0n) && this.#greatest < limit;
    });
  }
}

/** The first and last day of each type. Beyond them the engine stores the nearest day, without a word. */
const DAYS: Partial<Record<DataType["kind"], readonly [string, string]>> = {
  Date: ["1970-01-01", "2149-06-06"],
  Date32: ["1900-01-01", "2299-12-31"],
  DateTime: ["1970-01-01", "2106-02-05"],
  DateTime64: ["1900-01-01", "2299-12-31"],
};
const DATE_LENGTH = 10;
const DATE_TIME_LENGTH = 19;

export function holdsDay(type: DataType, iso: string): boolean {
  const [first, last] = DAYS[type.kind] ?? ["", ""];
  const day = iso.slice(0, DATE_LENGTH);
  return day >= first && day <= (type.kind === "DateTime64" && type.scale === 9 ? "2262-04-10" : last);
}

export class DateTally extends Tally {
  #earliest = "9999";
  #latest = "";
  #hasTime = false;
  #fractionDigits = 0;

  protected override measure(iso: string): void {
    if (iso < this.#earliest) this.#earliest = iso;
    if (iso > this.#latest) this.#latest = iso;
    this.#hasTime ||= iso.length > DATE_LENGTH;
    if (iso[DATE_TIME_LENGTH] !== ".") return;
    this.#fractionDigits = Math.max(this.#fractionDigits, /\.(\d+)/.exec(iso)?.[1].length ?? 0);
  }

  /** Undefined if no type reaches far enough. */
  type(): DataType | undefined {
    const scale = 3 * Math.ceil(this.#fractionDigits / 3);
    const times = scale > 0 ? [dateTime64(scale)] : [dateTime(), dateTime64(0)];
    return (this.#hasTime ? times : [Date16, Date32]).find(
      (type) => holdsDay(type, this.#earliest) && holdsDay(type, this.#latest),
    );
  }
}
