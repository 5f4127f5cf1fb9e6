/** What it means for an answer to agree with ClickHouse's. */

export const DATABASE = "conformance";
export const FORMAT = "TabSeparatedWithNamesAndTypes";

/** Clients branch on these codes, or they would hide a missing feature. Any other two errors agree. */
const EXACT_CODES = new Set([46, 47, 48, 49, 56, 57, 60, 62, 73, 81, 82, 115, 153, 395, 1002]);
const NUMBER = /(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/;

export const changesState = (sql) => !/^(--.*\n|\s|\()*(SELECT|WITH|DESC|SHOW|EXPLAIN|EXISTS)/i.test(sql);

/** Says how `got` differs from the recorded step, or gives undefined when they agree. */
export function judge(step, got) {
  if (step.error !== undefined)
    return sameError(step.error, got.error) ? undefined : `expected error ${step.error}, got ${show(got)}`;
  const agrees = got.error === undefined && sameOutput(step, got.output);
  return agrees ? undefined : `expected ${show(step)}\n     got ${show(got)}`;
}

const show = ({ output, error, message }) =>
  output ? JSON.stringify(output.toString().slice(0, 400)) : (message ?? `error ${error}`);

function sameError(wanted, got) {
  return wanted === got || (got > 0 && !EXACT_CODES.has(wanted) && !EXACT_CODES.has(got));
}

function sameOutput({ sql, output }, other) {
  if (/\bFORMAT\s+\w+/.test(sql)) return output.equals(other);
  const [wanted, got] = [output, other].map((bytes) => {
    const [names, types = "", ...rows] = bytes.toString("latin1").split("\n");
    return { names, types, rows: /\bORDER\s+BY\b/i.test(sql) ? rows : rows.sort() };
  });
  if (wanted.names !== got.names || wanted.types !== got.types) return false;
  const types = wanted.types.split("\t");
  const sameRow = (a, b) =>
    pairwise(a.split("\t"), b.split("\t"), (x, y, i) => sameCell(x, y, types[i] ?? ""));
  return pairwise(wanted.rows, got.rows, sameRow);
}

/** Floats may differ in their last digits, since sums depend on the order of the rows. */
function sameCell(wanted, got, type) {
  if (wanted === got || !type.includes("Float")) return wanted === got;
  const tolerance = /Float(32|16)/.test(type) ? 1e-5 : 1e-9;
  const isClose = (x, y) =>
    /[.e]/.test(x + y) && Math.abs(x - y) <= tolerance * Math.max(Math.abs(x), Math.abs(y), 1e-3);
  return pairwise(
    wanted.split(NUMBER),
    got.split(NUMBER),
    (x, y, i) => x === y || (i % 2 === 1 && isClose(x, y)),
  );
}

const pairwise = (a, b, same) => a.length === b.length && a.every((item, i) => same(item, b[i], i));
