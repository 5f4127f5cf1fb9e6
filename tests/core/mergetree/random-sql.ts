/** Random tables and filters, rich in the values at which pruning could go wrong. */
import { scramble } from "./storage.ts";

const long = "x".repeat(70);
const integers = ["0", "1", "2", "3", "5", "100", "127"];
const numberFunctions = [
  ...["-@", "@ + 100", "7 - @", "@ * 3", "@ * -2", "@ / 2", "1 / @", "abs(@)", "@ % 2", "ifNull(@, 2)"],
  ...["toInt8(@)", "toUInt8(@)", "toUInt64(@)", "toFloat32(@)", "toString(@)", "intDiv(@, 2)", "round(@)"],
];
const numbers = {
  functions: numberFunctions,
  constants: [
    ...integers,
    "-1",
    "-128",
    "255",
    "256",
    "1.5",
    "-0.",
    "nan",
    "inf",
    "1e19",
    "'2'",
    "toDecimal32(2.5, 1)",
  ],
};
const times = {
  functions: [
    ...[
      "toDate(@)",
      "toYYYYMM(@)",
      "toYear(@)",
      "toMonth(@)",
      "toDayOfWeek(@)",
      "toStartOfMonth(@)",
      "toMonday(@)",
    ],
    ...[
      "toDateTime(@)",
      "toDate32(@)",
      "toString(@)",
      "@ + INTERVAL 1 MONTH",
      "@ - 1",
      "toUInt16(@)",
      "toStartOfDay(@)",
    ],
  ],
  constants: [
    "'2020-02-01'",
    "toDate('2020-01-31')",
    "toDateTime('2020-02-01 12:00:00')",
    "toDateTime64('2020-02-01 00:00:00.5', 3)",
  ],
};
const strings = {
  functions: ["toString(@)", "length(@)", "lower(@)", "substring(@, 1, 1)", "concat(@, 'b')"],
  constants: ["'a'", "'a\\0'", "'aa'", "'b'", `'${long}'`, "toFixedString('a', 3)"],
  patterns: [
    "'a%'",
    "'ab%'",
    "'a'",
    "'a_'",
    "'%b'",
    "'a%c'",
    "'a\\0%'",
    "'\\xff%'",
    "''",
    "'%'",
    `'${long}a%'`,
  ],
};
const others = { functions: ["toString(@)"], constants: [] };
const quoted = (...texts) => texts.map((text) => `'${text}'`);
const days = quoted("1970-01-01", "2019-12-31", "2020-01-31", "2020-02-01", "2020-02-29", "2021-01-01");
const floats = [...integers, "-1", "0.1", "1.5", "-0.", "nan", "inf", "-inf", "1e19"];
const texts = quoted("", "a", "a\\0", "aB", "ab", "abc", "b", "\\xff", "\\xff\\xff");
const moments = quoted(
  "2020-01-31 23:59:59",
  "2020-02-01 00:00:00",
  "2020-02-01 12:00:00",
  "2020-11-01 01:30:00",
);

const kinds = [
  { ...numbers, type: "UInt8", values: [...integers, "128", "255"] },
  { ...numbers, type: "Int8", values: [...integers, "-1", "-128"] },
  {
    ...numbers,
    type: "Int64",
    values: [...integers, "-1", "256", "9223372036854775807", "-9223372036854775808"],
  },
  { ...numbers, type: "UInt64", values: [...integers, "300", "9007199254740993", "18446744073709551615"] },
  { ...numbers, type: "Int128", values: [...integers, "-1", "-300"] },
  { ...numbers, type: "Float32", values: floats },
  { ...numbers, type: "Float64", values: floats },
  { ...numbers, type: "Decimal(9, 2)", values: [...integers, "-1", "1.5", "2.49"] },
  { ...numbers, type: "Bool", values: ["true", "false"] },
  { ...times, type: "Date", values: [...days, "'2149-06-06'"] },
  { ...times, type: "Date32", values: [...days, "'1900-01-01'", "'2299-12-31'"] },
  { ...times, type: "DateTime('America/Havana')", values: [...moments, "'2106-01-01 00:00:00'"] },
  {
    ...times,
    type: "DateTime64(3)",
    values: [...moments, "'1960-01-01 00:00:00.5'", "'2200-01-01 00:00:00'"],
  },
  { ...strings, type: "String", values: [...texts, ...quoted(`${long}a`, `${long}b`, "\\xff".repeat(70))] },
  { ...strings, type: "FixedString(3)", values: texts },
  { ...strings, type: "LowCardinality(String)", values: texts },
  {
    ...others,
    type: "Enum8('z' = -1, 'a' = 1, 'm' = 5)",
    values: quoted("z", "a", "m"),
    constants: ["1", "'b'"],
  },
  { ...others, type: "IPv4", values: quoted("0.0.0.1", "9.0.0.0", "10.0.0.0", "255.0.0.0") },
  {
    ...others,
    type: "UUID",
    values: ["01", "10", "f0", "0f"].map(([a, b]) => `'${a}0000000-0000-0000-${b}000-000000000000'`),
  },
  { functions: ["length(@)"], constants: [], type: "Array(Int8)", values: ["[]", "[1]", "[1, 2]", "[-1]"] },
];

const NAMES = ["a", "b", "c"];
const OPERATORS = ["=", "=", "!=", "<", "<=", ">", ">="];

/** Makes tables and filters from a seed. */
export class Author {
  constructor(seed) {
    this.state = seed;
    this.columns = NAMES.map((name) => {
      const kind = this.pick(kinds);
      const isNullable = this.below(3) === 0 && !kind.type.startsWith("Array");
      const type = isNullable ? kind.type.replace(/^(LowCardinality\()?(.*)/, "$1Nullable($2)") : kind.type;
      const values = this.some(2, 7, () => this.pick(kind.values));
      return { ...kind, name, type, values: isNullable ? [...values, "NULL"] : values };
    });
    this.sortingKey = this.some(0, 3, () => this.subject(this.pick(this.columns)));
    this.partitionKey = this.some(0, 1, () => this.subject(this.pick(this.columns)));
    this.indexed = this.some(0, 3, () => this.subject(this.pick(this.columns)));
    this.final = this.below(4) === 0 ? "FINAL" : "";
  }

  below = (limit) => (scramble(this.state++) >>> 8) % limit;
  pick = (list) => list[this.below(list.length)];
  some = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);

  subject(column) {
    let text = column.name;
    for (let depth = this.pick([0, 0, 0, 0, 1, 1, 2]); depth > 0; depth--) {
      text = `(${this.pick(column.functions).replace("@", text)})`;
    }
    return { column, text };
  }

  /** Often a value that the subject really takes, since mistakes hide at the ends of ranges. */
  constant({ column, text }) {
    const value = this.pick(column.values);
    if (text === column.name && this.below(2)) return this.pick([value, value, ...column.constants]);
    return text.replace(new RegExp(`\\b${column.name}\\b(?!')`), () => `CAST(${value} AS ${column.type})`);
  }

  atom() {
    const keys = [...this.sortingKey, ...this.partitionKey, ...this.indexed];
    const any = () =>
      keys.length > 0 && this.below(2) ? this.pick(keys) : this.subject(this.pick(this.columns));
    const [x, y] = [any(), any()];
    const pair = () => `(${this.constant(x)}, ${this.constant(y)})`;
    const not = this.pick(["", "", "NOT "]);
    const forms = [
      () => `${x.text} ${this.pick(OPERATORS)} ${this.constant(x)}`,
      () => `${x.text} ${this.pick(OPERATORS)} ${this.constant(x)}`,
      () => `${x.column.name} ${this.pick(OPERATORS)} ${this.constant({ ...x, text: x.column.name })}`,
      () => `${this.constant(x)} ${this.pick(OPERATORS)} ${x.text}`,
      () => `${x.text} ${not}IN (${this.some(1, 3, () => this.constant(x))})`,
      () => `(${x.text}, ${y.text}) ${not}IN (${this.some(2, this.pick([3, 3, 3, 40]), pair)})`,
      () => `(${x.text}, ${y.text}) ${this.pick(OPERATORS)} ${pair()}`,
      () => `${x.text} IS ${not}NULL`,
    ];
    const { name, patterns, functions } = x.column;
    if (functions === numberFunctions) forms.push(() => this.pick([x.text, `isNaN(${name})`]));
    if (patterns) {
      forms.push(() => `${name} ${not}LIKE ${this.pick(patterns)}`);
      forms.push(() => this.pick([`startsWith(${name}, ${this.pick(texts)})`, `empty(${name})`]));
    }
    if (x.column.type.startsWith("Array")) {
      const sought = this.pick(x.column.values);
      forms.push(() =>
        this.pick([`has(${name}, 2)`, `hasAny(${name}, ${sought})`, `hasAll(${name}, ${sought})`]),
      );
      forms.push(() => `${name}[2] = ${this.pick(["0", "2"])}`);
    }
    return this.pick(forms)();
  }

  filter(depth = 2) {
    const form = depth === 0 ? "" : this.pick(["", "", "NOT", "AND", "AND", "OR"]);
    if (form === "") return this.atom();
    if (form === "NOT") return `NOT (${this.filter(depth - 1)})`;
    return `(${this.filter(depth - 1)}) ${form} (${this.filter(depth - 1)})`;
  }

  index({ column, text }, i) {
    const types = ["minmax", "set(0)", "set(2)"];
    const isBare = text === column.name;
    if (isBare && !column.type.includes("Decimal")) types.push("bloom_filter", "bloom_filter(0.001)");
    if (isBare && column.patterns) types.push("tokenbf_v1(64, 2, 7)", "ngrambf_v1(2, 64, 2, 0)");
    return `INDEX i${i} ${text} TYPE ${this.pick(types)} GRANULARITY ${1 + this.below(2)}`;
  }

  statements() {
    const elements = [
      ...this.columns.map(({ name, type }) => `${name} ${type}`),
      ...this.indexed.map((subject, i) => this.index(subject, i)),
    ];
    const key = (subjects) => `tuple(${[...new Set(subjects.map(({ text }) => text))]})`;
    let id = 0;
    const row = () => `(${id++}, ${this.columns.map(({ values }) => this.pick(values))})`;
    return [
      `CREATE TABLE t (id UInt16, ${elements}) ENGINE = ${this.final ? "Replacing" : ""}MergeTree
       PARTITION BY ${key(this.partitionKey)} ORDER BY ${key(this.sortingKey)}
       SETTINGS index_granularity = ${1 + this.below(5)}, allow_nullable_key = 1, allow_floating_point_partition_key = 1`,
      ...this.some(1, 3, () => `INSERT INTO t VALUES ${this.some(1, 40, row)}`),
      ...this.some(0, 1, () => "OPTIMIZE TABLE t FINAL"),
    ];
  }
}
