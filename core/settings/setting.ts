/** The kinds of value that a setting can take. */
import { fail } from "../errors.ts";

export interface Setting<T> {
  readonly initial: T;
  parse(text: string, name: string): T;
}

function refuse(name: string, text: string, expected: string): never {
  fail("BAD_ARGUMENTS", `Setting ${name} must be ${expected}, not '${text}'`);
}

export function flag(initial: boolean): Setting<boolean> {
  const parse = (text: string, name: string): boolean => {
    if (/^(0|false)$/i.test(text)) return false;
    return /^(\d+|true)$/i.test(text) || refuse(name, text, "0 or 1");
  };
  return { initial, parse };
}

/** A number that is not negative, with an optional suffix such as `M` or `Gi`. */
export function amount(initial: number): Setting<number> {
  const parse = (text: string, name: string): number => {
    const [, digits, unit, binary] =
      /^(\d+\.?\d*(?:e[-+]?\d+)?)(?:([KMGT])(i)?)?$/i.exec(text) ?? refuse(name, text, "a number from 0 up");
    const power = unit ? "KMGT".indexOf(unit.toUpperCase()) + 1 : 0;
    return Number(digits) * (binary ? 1024 : 1000) ** power;
  };
  return { initial, parse };
}

/** A limit for which any negative number means none. */
export function limitOrNone(): Setting<number> {
  return { initial: -1, parse: (text, name) => (/^-\d+$/.test(text) ? -1 : amount(0).parse(text, name)) };
}

export function text(initial: string): Setting<string> {
  return { initial, parse: (given) => given };
}

/** The first option is the default. */
export function choice<const T extends string>(...options: readonly T[]): Setting<T> {
  const parse = (given: string, name: string): T =>
    options.find((option) => option.toLowerCase() === given.toLowerCase()) ??
    refuse(name, given, `one of ${options.map((option) => `'${option}'`).join(", ")}`);
  return { initial: options[0], parse };
}

/** A setting that would change results and of which only ClickHouse's default is implemented. */
export function pinned<T>(setting: Setting<T>): Setting<T> {
  const parse = (given: string, name: string): T =>
    setting.parse(given, name) === setting.initial
      ? setting.initial
      : fail("NOT_IMPLEMENTED", `Setting ${name} is supported only at its default, ${setting.initial}`);
  return { initial: setting.initial, parse };
}

/** Also takes `auto`, for the default. */
export function orAuto<T>(setting: Setting<T>): Setting<T> {
  return {
    ...setting,
    parse: (given, name) => (given === "auto" ? setting.initial : setting.parse(given, name)),
  };
}
