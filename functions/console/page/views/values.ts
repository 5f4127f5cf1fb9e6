/** What the name of a type says about its values. */

const bare = (type: string): string =>
  type.replace(/^(LowCardinality\(|Nullable\(|SimpleAggregateFunction\(\w+, )+/, "");

export const isNumeric = (type: string): boolean => /^(U?Int\d|B?Float\d|Decimal)/.test(bare(type));
export const isTemporal = (type: string): boolean => /^Date/.test(bare(type));

/** For drawing only, since it may round. A time is taken as it reads, whatever its zone. NaN if there is none. */
export function magnitudeOf(cell: string | null, type: string): number {
  if (cell === null) return Number.NaN;
  return isTemporal(type) ? Date.parse(cell.replace(/ (.*?)Z?$/, "T$1Z")) : Number(cell);
}

/** LowCardinality changes no value, and takes much room. */
export const shortType = (type: string): string => type.replace(/^LowCardinality\((.*)\)$/, "$1");

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export const shortNumber = (value: number): string => compact.format(value);
