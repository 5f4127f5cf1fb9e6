/** SELECT and the set operations. */
import type { Expression, Position } from "../ast/expression.ts";
import type { GroupBy, Limit, OrderItem, Query, Select, WithItem } from "../ast/query.ts";
import { numberLiteral, select } from "../build.ts";
import type { Rule } from "./base.ts";
import { FromGrammar } from "./from.ts";
import { AFTER_OPERAND, CLAUSE_WORDS } from "./keywords.ts";

const MAX_SET_OPERATIONS = 1000;

type Limits = Pick<Select, "limit" | "limitBy">;

export abstract class QueryGrammar extends FromGrammar {
  /** INTERSECT binds tighter than UNION and EXCEPT. */
  readonly query: Rule<Query> = this.RULE("query", () =>
    this.nested(() => this.setOperations(["UNION", "EXCEPT"], this.intersection)),
  );

  private readonly intersection = this.RULE(
    "intersection",
    (): Query => this.setOperations(["INTERSECT"], this.setOperand),
  );

  private setOperations(
    operators: readonly ("UNION" | "EXCEPT" | "INTERSECT")[],
    operand: Rule<Query>,
  ): Query {
    let left = this.read(operand);
    let count = 0;
    this.MANY({
      GATE: () => this.seesAny(operators),
      DEF: () => {
        if (++count > MAX_SET_OPERATIONS) this.reject("TOO_DEEP_AST", "The query joins too many SELECTs");
        const at = this.here();
        const operator = this.expectAny(operators);
        const quantifier = this.acceptAny(["ALL", "DISTINCT"]);
        left = { kind: "setOperation", at, operator, quantifier, left, right: this.read(operand) };
      },
    });
    return left;
  }

  private readonly setOperand = this.RULE(
    "setOperand",
    (): Query =>
      this.OR({
        ERR_MSG: "SELECT",
        DEF: [{ ALT: () => this.read(this.subquery).query }, { ALT: () => this.read(this.select) }],
      }),
  );

  private readonly select = this.RULE("select", (): Select => {
    const at = this.here();
    const withItems = this.after("WITH", () => this.read(this.withItems)) ?? [];
    this.refuse(["INSERT INTO"], "WITH before");
    const leadingFrom = this.after("FROM", () => this.read(this.from));
    this.expect("SELECT");
    const { distinct, ...leadingLimits } = this.selectModifiers(at);
    const columns = this.list(
      () => this.selectItem(),
      () => !this.seesTrailingComma(),
    );
    this.accept(",");
    const clauses = {
      from: leadingFrom ?? this.after("FROM", () => this.read(this.from)),
      prewhere: this.after("PREWHERE", () => this.aliased()),
      where: this.after("WHERE", () => this.aliased()),
      ...this.grouping(),
      having: this.after("HAVING", () => this.aliased()),
      windows: this.after("WINDOW", () => this.list(() => this.namedWindow())) ?? [],
      qualify: this.after("QUALIFY", () => this.aliased()),
      orderBy: this.after("ORDER BY", () => this.list(() => this.read(this.orderItem))) ?? [],
      interpolate: this.after("INTERPOLATE", () => this.interpolations()),
      ...this.limits(leadingLimits),
      settings: this.after("SETTINGS", () => this.read(this.settingChanges)) ?? [],
    };
    if (clauses.limit?.withTies && clauses.orderBy.length === 0) {
      this.reject("WITH_TIES_WITHOUT_ORDER_BY", "WITH TIES needs an ORDER BY", at);
    }
    return select(at, { with: withItems, distinct, columns, ...clauses });
  });

  private readonly withItems = this.RULE("withItems", (): WithItem[] => {
    const recursive = this.seesName(2) && !this.sees("AS", 2) && this.accept("RECURSIVE");
    const items = this.list(
      () => this.read(this.withItem, recursive),
      () => !this.sees(", SELECT"),
    );
    this.accept(",");
    return items;
  });

  private readonly withItem = this.RULE("withItem", (recursive: boolean): WithItem => {
    if (this.sees("(", 2) && this.sees("AS (", this.beyond(2)))
      this.unsupported("Naming the columns of a WITH query");
    return this.OR<WithItem>({
      ERR_MSG: "an expression or a named query",
      DEF: [
        {
          GATE: () => this.seesAny(["AS (", "AS MATERIALIZED ("], 2),
          ALT: () => {
            const name = this.read(this.name);
            this.expectAny(["AS MATERIALIZED", "AS"]);
            return { kind: "query", name, query: this.read(this.subquery).query, recursive };
          },
        },
        { ALT: () => ({ kind: "expression", expression: this.aliased() }) },
      ],
    });
  });

  /** ALL, DISTINCT, DISTINCT ON and TOP. */
  private selectModifiers(at: Position): Limits & { distinct: boolean } {
    const by = this.when(this.sees("DISTINCT ON ("), () => {
      this.expect("DISTINCT ON");
      return this.bracketed(() => this.expressions());
    });
    const quantifier = this.when(!by && this.seesQuantifierWord(), () => this.expectAny(["DISTINCT", "ALL"]));
    const limit = this.when(this.seesAny(["TOP NumberLiteral", "TOP ( NumberLiteral )"]), () => {
      this.expect("TOP");
      const count = this.sees("(") ? this.bracketed(() => this.read(this.number)) : this.read(this.number);
      return { count, withTies: this.accept("WITH TIES") };
    });
    return {
      distinct: quantifier === "DISTINCT",
      limit,
      limitBy: by && { count: numberLiteral(at, "1"), by },
    };
  }

  private selectItem(): Expression {
    if (this.seesFromClause(1)) this.unexpected("an expression");
    return this.withAlias(this.read(this.expression), this.optionalAlias());
  }

  private seesTrailingComma(): boolean {
    return this.seesEnd(2) || this.sees(")", 2) || this.seesFromClause(2);
  }

  /** Tells `SELECT a, FROM t` from `SELECT a, from FROM t`. */
  private seesFromClause(distance: number): boolean {
    const next = distance + 1;
    if (!this.sees("FROM", distance) || AFTER_OPERAND.has(this.spelled(next))) return false;
    return !this.seesAny(["FROM", "+", "-", "*", "["], next);
  }

  private grouping(): Pick<Select, "groupBy" | "withTotals"> {
    const groupBy = this.after("GROUP BY", () => this.read(this.groupBy));
    const totalsFirst = this.accept("WITH TOTALS");
    const at = this.here();
    const modifier = groupBy && this.acceptAny(["WITH ROLLUP", "WITH CUBE"]);
    const withTotals = totalsFirst || this.accept("WITH TOTALS");
    if (!modifier) return { groupBy, withTotals };
    if (groupBy.kind !== "keys") this.reject("NOT_IMPLEMENTED", `${modifier} needs a plain list of keys`, at);
    return {
      groupBy: { kind: modifier === "WITH CUBE" ? "cube" : "rollup", keys: groupBy.keys },
      withTotals,
    };
  }

  private readonly groupBy = this.RULE("groupBy", (): GroupBy => {
    const keys = (): Expression[] => this.bracketedList(() => this.aliased());
    const isAll =
      this.sees("ALL") && (this.seesEnd(2) || this.sees(")", 2) || CLAUSE_WORDS.has(this.spelled(2)));
    const grouping = this.when(isAll || this.seesAny(["ROLLUP (", "CUBE (", "GROUPING SETS"]), () =>
      this.branch<GroupBy>({
        ALL: () => ({ kind: "all" }),
        ROLLUP: () => ({ kind: "rollup", keys: keys() }),
        CUBE: () => ({ kind: "cube", keys: keys() }),
        "GROUPING SETS": () => {
          const isList = (): boolean => this.sees("(") && this.seesAny([",", ")"], this.beyond(1));
          return { kind: "sets", sets: this.bracketedList(() => (isList() ? keys() : [this.aliased()])) };
        },
      }),
    );
    return grouping ?? { kind: "keys", keys: this.expressions() };
  });

  private namedWindow(): Select["windows"][number] {
    const name = this.read(this.name);
    this.expect("AS");
    return { name, window: this.read(this.window) };
  }

  protected readonly orderItem: Rule<OrderItem> = this.RULE("orderItem", () => ({
    expression: this.aliased(),
    descending: this.acceptAny(["ASC", "DESC", "ASCENDING", "DESCENDING"])?.startsWith("DESC") ?? false,
    nullsFirst: this.after("NULLS", () => this.expectAny(["FIRST", "LAST"])) === "FIRST",
    collation: this.after("COLLATE", () => this.read(this.text)),
    fill: this.after("WITH FILL", () => {
      const [from, to, step, staleness] = ["FROM", "TO", "STEP", "STALENESS"].map((word) =>
        this.after(word, () => this.aliased()),
      );
      return { from, to, step, staleness };
    }),
  }));

  private interpolations(): Select["interpolate"] {
    const item = (): { column: string; value?: Expression } => ({
      column: this.read(this.name),
      value: this.after("AS", () => this.read(this.expression)),
    });
    return this.when(this.sees("("), () => this.bracketedList(item)) ?? [];
  }

  /** `leading` has those made of TOP and DISTINCT ON. */
  private limits(leading: Limits): Limits {
    const at = this.here();
    let range = this.after("LIMIT", () => this.limitRange());
    const by = range && this.after("BY", () => this.limitKeys());
    const limitBy = by && { ...range, by };
    if (by) range = this.after("LIMIT", () => this.limitRange());
    const limit = range ? { ...range, withTies: this.accept("WITH TIES") } : this.offsetFetch();
    if (leading.limit && limit)
      this.reject("TOP_AND_LIMIT_TOGETHER", "TOP and LIMIT cannot be used together", at);
    if (leading.limitBy && limitBy) {
      this.reject("SYNTAX_ERROR", "Syntax error: DISTINCT ON and LIMIT BY cannot be used together", at);
    }
    return { limit: limit ?? leading.limit, limitBy: limitBy ?? leading.limitBy };
  }

  private limitKeys(): Expression[] {
    if (this.sees("ALL") && !this.sees(",", 2)) this.unsupported("LIMIT BY ALL");
    return this.expressions();
  }

  private limitRange(): Limit {
    const first = this.aliased();
    const count = this.after(",", () => this.aliased());
    return count
      ? { offset: first, count }
      : { count: first, offset: this.after("OFFSET", () => this.aliased()) };
  }

  private offsetFetch(): Select["limit"] {
    const offset = this.after("OFFSET", () => this.aliased());
    if (offset) this.acceptAny(["ROW", "ROWS"]);
    const fetched = this.after("FETCH", () => {
      this.expectAny(["FIRST", "NEXT"]);
      const count = this.aliased();
      this.expectAny(["ROW", "ROWS"]);
      return { offset, count, withTies: this.expectAny(["ONLY", "WITH TIES"]) === "WITH TIES" };
    });
    return fetched ?? (offset && { offset, withTies: false });
  }
}
