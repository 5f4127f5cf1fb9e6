/** Figures as people read them, for EXPLAIN ANALYZE and the console. */

/** Three significant digits, without an exponent. */
function rounded(value: number): string {
  return String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

export function readableCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Such as `1 row` and `1,024 rows`. */
export function counted(count: number, noun: string): string {
  return `${readableCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function readableBytes(bytes: number): string {
  const units = ["B", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${rounded(bytes / 1024 ** power)} ${units[power]}`;
}

export function readableTime(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`;
}

/** Two significant digits, however small the amount. */
export function readableCost(dollars: number): string {
  return dollars > 0 ? `$${dollars.toFixed(Math.max(2, 1 - Math.floor(Math.log10(dollars))))}` : "$0";
}
