/** Random well-typed expressions. `columns` lists names by kind: int, float, text, date and list. */
export class Expressions {
  constructor(dice, columns) {
    this.dice = dice;
    this.columns = columns;
  }

  any(depth = 2) {
    return this[this.dice.pick("int", "int", "text", "date", "float", "condition")](depth);
  }

  /** A column, or a constant if the kind has none or the dice say so. */
  leaf(kind, ...constants) {
    const names = this.columns[kind] ?? [];
    return this.dice.pick(...(names.length === 0 || this.dice.oneIn(6) ? constants : names));
  }

  /** What any kind can be wrapped in. */
  wrappers(make, depth) {
    return [
      () => `if(${this.condition(depth)}, ${make()}, ${make()})`,
      () => `${this.dice.pick("coalesce", "ifNull", "nullIf", "least", "greatest")}(${make()}, ${make()})`,
      () => `CASE WHEN ${this.condition(depth)} THEN ${make()} END`,
    ];
  }

  int(depth) {
    const { dice } = this;
    if (depth <= 0 || dice.oneIn(3)) return this.leaf("int", "0", "1", "3", "-2", "40", "300");
    const int = () => this.int(depth - 1);
    // Narrowing keeps every result within the types that have a common one.
    return dice.run(
      () => `toInt32(${int()} ${dice.pick("+", "-", "*")} ${int()})`,
      () => `toInt32(${dice.pick("intDiv", "modulo")}(${int()}, ${dice.pick(2, 3, 7, -5)}))`,
      () => `${dice.pick("toUInt8", "toInt8", "toInt16", "sign")}(${int()})`,
      () => `toInt32(${dice.pick("abs", "negate")}(${int()}))`,
      () => `toUInt8(length(${dice.oneIn(2) ? this.text(depth - 1) : this.list()}))`,
      () => `${dice.pick("toMonth", "toDayOfMonth", "toYear", "toDayOfWeek")}(${this.date(depth - 1)})`,
      () => `${this.list()}[${dice.pick(1, 2, -1)}]`,
      ...this.wrappers(int, depth - 1),
    );
  }

  /** Always a multiple of a quarter, so that sums do not depend on their order. */
  float(depth) {
    const { dice } = this;
    if (depth <= 0 || dice.oneIn(3)) return this.leaf("float", "0.5", "-1.25", "20.");
    const float = () => this.float(depth - 1);
    return dice.run(
      () => `(${float()} ${dice.pick("+", "-")} ${float()})`,
      () => `(${this.int(depth - 1)} / 4)`,
      ...this.wrappers(float, depth - 1),
    );
  }

  text(depth) {
    const { dice } = this;
    if (depth <= 0 || dice.oneIn(3)) return this.leaf("text", "''", "'a'", "'b1'", "'c'");
    const text = () => this.text(depth - 1);
    return dice.run(
      () => `concat(${text()}, ${text()})`,
      () => `${dice.pick("upper", "reverse")}(${text()})`,
      () => `substring(${text()}, ${dice.pick(1, 2, -1)}, ${dice.pick(1, 2)})`,
      () => `toString(${dice.oneIn(2) ? this.int(depth - 1) : this.date(depth - 1)})`,
      ...this.wrappers(text, depth - 1),
    );
  }

  date(depth) {
    const { dice } = this;
    if (depth <= 0 || dice.oneIn(2)) return this.leaf("date", "toDate('2021-02-01')", "toDate('2021-03-15')");
    const date = () => this.date(depth - 1);
    return dice.run(
      () => `(${date()} + ${dice.pick("1", "20", "INTERVAL 1 MONTH")})`,
      () => `${dice.pick("toStartOfMonth", "toLastDayOfMonth")}(${date()})`,
      ...this.wrappers(date, depth - 1),
    );
  }

  list() {
    return this.leaf("list", "[1, 2]", "[-3]");
  }

  condition(depth) {
    const { dice } = this;
    const compare = (kind) => () =>
      `(${this[kind](depth - 1)} ${dice.pick("=", "!=", "<", "<=", ">", ">=")} ${this[kind](0)})`;
    const not = () => dice.pick("", "", "NOT ");
    const simple = [
      ...["int", "int", "text", "date", "float"].map(compare),
      () => `(${this.int(depth - 1)} ${not()}IN (${dice.several(1, 4, () => dice.below(12) - 2)}))`,
      () => `(${this.int(depth - 1)} ${not()}BETWEEN ${dice.below(9) - 3} AND ${dice.below(30)})`,
      () => `(${this.text(depth - 1)} ${not()}LIKE ${dice.pick("'a%'", "'%1'", "'b_'", "'%c%'")})`,
      () => `(${this.int(depth - 1)} IS ${not()}NULL)`,
      () => `arrayExists(e -> e > ${this.leaf("int", "1")}, ${this.list()})`,
    ];
    if (depth <= 0 || dice.oneIn(2)) return dice.run(...simple);
    const inner = () => this.condition(depth - 1);
    return dice.run(
      () => `(${inner()} AND ${inner()})`,
      () => `(${inner()} OR ${inner()})`,
      () => `(NOT ${inner()})`,
    );
  }

  aggregate() {
    const { dice } = this;
    return dice.run(
      () => "count()",
      () => `${dice.pick("count", "min", "max", "uniqExact")}(${this.any(1)})`,
      () => `${dice.pick("sum", "avg")}(${dice.oneIn(2) ? this.int(1) : this.float(1)})`,
      () => `${dice.pick("sumIf", "maxIf", "uniqExactIf")}(${this.int(1)}, ${this.condition(1)})`,
      () => `quantileExact(${this.int(0)})`,
    );
  }
}
