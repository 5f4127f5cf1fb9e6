/** The FROM clause: tables, joins and ARRAY JOIN. */
import type { Expression } from "../ast/expression.ts";
import type { From, Join, TableName, TableSource } from "../ast/query.ts";
import { call } from "../build.ts";
import { Precedence } from "../operators.ts";
import { OperandGrammar } from "./operands.ts";

const SIDES = ["INNER", "LEFT", "RIGHT", "FULL", "CROSS", "PASTE"] as const;
const STRICTNESSES = ["ALL", "ANY", "SEMI", "ANTI", "ASOF", "ONLY"] as const;
const JOIN_STARTS = [",", "JOIN", "ARRAY", "GLOBAL", "LOCAL", "NATURAL", ...SIDES, ...STRICTNESSES];
const ARRAY_JOINS = ["ARRAY JOIN", "LEFT ARRAY JOIN", "INNER ARRAY JOIN"] as const;

export abstract class FromGrammar extends OperandGrammar {
  protected readonly tableName = this.RULE("tableName", (): TableName => {
    const at = this.here();
    const first = this.read(this.name);
    const second = this.when(this.sees("."), () => {
      this.expect(".");
      return this.read(this.name);
    });
    return second === undefined ? { at, name: first } : { at, database: first, name: second };
  });

  protected readonly from = this.RULE("from", (): From => {
    let from: From = this.SUBRULE(this.tableSource);
    this.MANY({
      GATE: () => this.seesAny(JOIN_STARTS),
      DEF: () => {
        from = this.OR([
          { GATE: () => this.seesAny(ARRAY_JOINS), ALT: () => this.read(this.arrayJoin, from) },
          { GATE: () => this.sees(","), ALT: () => this.read(this.commaJoin, from) },
          { ALT: () => this.read(this.join, from) },
        ]);
      },
    });
    return from;
  });

  protected readonly tableSource = this.RULE("tableSource", (): TableSource => {
    if (this.seesAny(["( VALUES (", "( EXPLAIN"])) this.unsupported(`${this.spelled(2)} as a subquery`);
    const source = this.OR<TableSource["source"]>({
      ERR_MSG: "a table, a table function or a subquery",
      DEF: [
        { ALT: () => ({ kind: "subquery", query: this.read(this.subquery).query }) },
        {
          GATE: () => this.sees("(", 2),
          ALT: () => ({ kind: "function", call: this.read(this.functionCall) }),
        },
        { ALT: () => this.tableOrViewCall() },
      ],
    });
    // In `FROM t SELECT x`, SELECT is no alias.
    const alias = this.sees("SELECT") ? undefined : this.optionalAlias();
    this.refuse(["("], "A list of column aliases that starts with");
    const final = this.accept("FINAL");
    const sample = this.after("SAMPLE", () => ({
      size: this.ratio(),
      offset: this.after("OFFSET", () => this.ratio()),
    }));
    return { kind: "source", source, alias, final, sample };
  });

  /** In `db.view(a = 1)`, the function's name is `db.view`. */
  private tableOrViewCall(): TableSource["source"] {
    const table = this.read(this.tableName);
    const args = this.when(this.sees("("), () => this.bracketedList(() => this.read(this.expression)));
    if (!args) return { kind: "table", table };
    return { kind: "function", call: call(table.at, `${table.database}.${table.name}`, args) };
  }

  private ratio(): Expression {
    return this.read(this.operation, Precedence.product);
  }

  private readonly arrayJoin = this.RULE("arrayJoin", (left: From): From => {
    const at = this.here();
    const keepsEmpty = this.expectAny(ARRAY_JOINS) === "LEFT ARRAY JOIN";
    return { kind: "arrayJoin", at, left, keepsEmpty, arrays: this.expressions() };
  });

  private readonly commaJoin = this.RULE("commaJoin", (left: From): From => {
    const at = this.here();
    this.expect(",");
    return { kind: "join", at, left, right: this.read(this.tableSource), side: "CROSS" };
  });

  private readonly join = this.RULE("join", (left: From): From => {
    const at = this.here();
    const locality = this.acceptAny(["GLOBAL", "LOCAL"]) === "GLOBAL" && ({ isGlobal: true } as const);
    this.refuse(["NATURAL"], "A join that is");
    const { side, strictness } = this.joinKind();
    this.expect("JOIN");
    const join: Join = {
      kind: "join",
      at,
      left,
      right: this.read(this.tableSource),
      side,
      strictness,
      ...locality,
    };
    if (side === "CROSS" || side === "PASTE") return join;
    if (this.expectAny(["ON", "USING"]) === "ON") return { ...join, on: this.aliased() };
    return { ...join, using: this.sees("(") ? this.bracketed(() => this.expressions()) : this.expressions() };
  });

  /** The strictness may come before or after the side. */
  private joinKind(): Pick<Join, "side" | "strictness"> {
    const before = this.acceptAny(STRICTNESSES);
    const written = this.acceptAny(SIDES);
    const isOuter = written === "LEFT" || written === "RIGHT" || written === "FULL";
    const saidOuter = isOuter && this.accept("OUTER");
    const word = before ?? this.acceptAny(STRICTNESSES);
    if (isOuter && !saidOuter) this.accept("OUTER");
    const strictness = word === "ONLY" ? "ANTI" : word;
    const filters = strictness === "SEMI" || strictness === "ANTI";
    const side = written ?? (filters ? "LEFT" : "INNER");
    if (
      (filters && side !== "LEFT" && side !== "RIGHT") ||
      (strictness && ["CROSS", "PASTE"].includes(side))
    ) {
      this.reject("SYNTAX_ERROR", `Syntax error: a ${side} JOIN cannot be ${strictness}`);
    }
    return { side, strictness };
  }
}
