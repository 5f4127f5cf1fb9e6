/**
 * Time zones. *Seconds* count from the Unix epoch; *local seconds* are the wall clock read as if it were UTC.
 *
 * The rules come from Intl, which is slow, so its answers are kept in tables that fill as they are used.
 */
import { fail } from "../../errors.ts";
import { DAYS_PER_ERA, SECONDS_PER_DAY } from "./calendar.ts";

export interface TimeZone {
  readonly name: string;
  /** The offset, if it never changes. */
  readonly fixedOffset: number | undefined;
  /** Seconds east of UTC. */
  offsetAt(seconds: number): number;
  toLocal(seconds: number): number;
  /** A time that the clocks skipped or repeated is read with the larger offset: the earlier instant. */
  fromLocal(localSeconds: number): number;
}

class FixedZone implements TimeZone {
  readonly name: string;
  readonly fixedOffset: number;

  constructor(name: string, offset: number) {
    this.name = name;
    this.fixedOffset = offset;
  }

  offsetAt(): number {
    return this.fixedOffset;
  }

  toLocal(seconds: number): number {
    return seconds + this.fixedOffset;
  }

  fromLocal(localSeconds: number): number {
    return localSeconds - this.fixedOffset;
  }
}

/** About six days. No zone has changed its offset twice in so short a time. */
const SPAN_SECONDS = 2 ** 19;
const SPANS_PER_PAGE = 64;
/** 1800-01-01, before any zone's first change. */
const TABLE_START = -5364662400;
/** 2100-01-01. From here on the rules are regular, so they repeat with the calendar. */
const CYCLE_START = 4102444800;
const CYCLE_SECONDS = DAYS_PER_ERA * SECONDS_PER_DAY;
const PAGES = Math.ceil((CYCLE_START + CYCLE_SECONDS - TABLE_START) / SPAN_SECONDS / SPANS_PER_PAGE);

function intoTable(seconds: number): number {
  if (seconds >= CYCLE_START + CYCLE_SECONDS) return CYCLE_START + ((seconds - CYCLE_START) % CYCLE_SECONDS);
  return Math.max(seconds, TABLE_START);
}

class ChangingZone implements TimeZone {
  readonly name: string;
  readonly fixedOffset = undefined;
  readonly #format: Intl.DateTimeFormat;
  /** For each span, its first offset and how many seconds that lasts. The next span's offset follows it. */
  readonly #pages = new Array<Int32Array | undefined>(PAGES).fill(undefined);

  constructor(name: string, format: Intl.DateTimeFormat) {
    this.name = name;
    this.#format = format;
  }

  offsetAt(seconds: number): number {
    const elapsed = intoTable(seconds) - TABLE_START;
    const span = (elapsed / SPAN_SECONDS) | 0;
    const pageIndex = (span / SPANS_PER_PAGE) | 0;
    const page = this.#pages[pageIndex] ?? this.#fill(pageIndex);
    const at = 2 * (span % SPANS_PER_PAGE);
    return elapsed - span * SPAN_SECONDS < page[at + 1] ? page[at] : page[at + 2];
  }

  toLocal(seconds: number): number {
    return seconds + this.offsetAt(seconds);
  }

  fromLocal(localSeconds: number): number {
    const before = this.offsetAt(localSeconds - SECONDS_PER_DAY);
    const after = this.offsetAt(localSeconds + SECONDS_PER_DAY);
    if (before === after) return localSeconds - before;
    return localSeconds - (this.offsetAt(localSeconds - before) === before ? before : after);
  }

  #fill(pageIndex: number): Int32Array {
    const page = new Int32Array(2 * SPANS_PER_PAGE + 1);
    let start = TABLE_START + pageIndex * SPANS_PER_PAGE * SPAN_SECONDS;
    page[0] = this.#ask(start);
    for (let at = 0; at < 2 * SPANS_PER_PAGE; at += 2, start += SPAN_SECONDS) {
      page[at + 2] = this.#ask(start + SPAN_SECONDS);
      page[at + 1] = page[at] === page[at + 2] ? SPAN_SECONDS : this.#secondsUntilChange(start, page[at]);
    }
    this.#pages[pageIndex] = page;
    return page;
  }

  #secondsUntilChange(start: number, offset: number): number {
    let unchanged = 0;
    for (let step = SPAN_SECONDS / 2; step >= 1; step /= 2) {
      if (this.#ask(start + unchanged + step) === offset) unchanged += step;
    }
    return unchanged + 1;
  }

  #ask(seconds: number): number {
    return offsetIn(this.#format.format(seconds * 1000));
  }
}

/** Reads the `+hh:mm` or `+hh:mm:ss` that ends a text. Without one the offset is zero. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+−])(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
  const size = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  return sign === "+" ? size : 0 - size;
}

const UTC_NAME = /^(Etc\/)?(UTC|UCT|Universal|Zulu|Greenwich|GMT([-+]?0)?)$/;
const FIXED_NAME = /^Fixed\/UTC[-+]([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;
const DATABASE_NAME = /^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/;
/** Intl also knows abbreviations, such as PST, that are not in the time zone database. */
const ABBREVIATION = /^(?!CET|EET|EST|HST|MET|MST|PRC|ROC|ROK|WET)[A-Z]{3}$/;

function intlFormat(name: string): Intl.DateTimeFormat | undefined {
  if (!DATABASE_NAME.test(name) || ABBREVIATION.test(name)) return undefined;
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
    const known = format.resolvedOptions().timeZone;
    const isMiscased = known !== name && known.toLowerCase() === name.toLowerCase();
    return isMiscased ? undefined : format;
  } catch {
    return undefined;
  }
}

function load(name: string): TimeZone {
  if (UTC_NAME.test(name) || FIXED_NAME.test(name)) return new FixedZone(name, offsetIn(name));
  const format = intlFormat(name) ?? fail("BAD_ARGUMENTS", `Unknown time zone '${name}'`);
  if (name.startsWith("Etc/")) return new FixedZone(name, offsetIn(format.format(0)));
  return new ChangingZone(name, format);
}

/** More than there are real zones, so that only made-up spellings can fill the cache. */
const CACHE_LIMIT = 1000;
const zones = new Map<string, TimeZone>();

export function timeZone(name?: string): TimeZone {
  const key = name || "UTC";
  let zone = zones.get(key);
  if (!zone) {
    zone = load(key);
    if (zones.size >= CACHE_LIMIT) zones.clear();
    zones.set(key, zone);
  }
  return zone;
}
