/** The pieces of a table's definition: columns, indexes, constraints, the engine and its clauses. */
import type { Call, Expression, TypeNode } from "../ast/expression.ts";
import type { CreateTable } from "../ast/statement.ts";
import type {
  Assignment,
  ColumnDeclaration,
  ConstraintDeclaration,
  IndexDeclaration,
  ProjectionDeclaration,
  Storage,
  TtlRule,
} from "../ast/table.ts";
import { call, identifier, operator } from "../build.ts";
import { END } from "../source.ts";
import { QueryGrammar } from "./queries.ts";

const DEFAULT_KINDS = ["DEFAULT", "MATERIALIZED", "ALIAS", "EPHEMERAL"] as const;
const INSTEAD_OF_TYPE = [...DEFAULT_KINDS, "COMMENT", "CODEC", "TTL", "REMOVE", "FIRST", "AFTER"];
const AFTER_DEFAULT = [
  ",",
  ")",
  ";",
  END,
  "COMMENT StringLiteral",
  "CODEC (",
  "TTL",
  "PRIMARY KEY",
  "NOT NULL",
];

export type TableElements = Pick<CreateTable, "columns" | "indexes" | "constraints" | "projections"> &
  Pick<Storage, "primaryKey">;

export abstract class TableGrammar extends QueryGrammar {
  protected readonly tableElements = this.RULE("tableElements", (): TableElements => {
    const at = this.here();
    const columns: ColumnDeclaration[] = [];
    const indexes: IndexDeclaration[] = [];
    const constraints: ConstraintDeclaration[] = [];
    const projections: ProjectionDeclaration[] = [];
    const keyColumns: Expression[] = [];
    const keys: Expression[] = [];
    const column = (): void => {
      const declared = this.read(this.columnDeclaration, false);
      columns.push(declared);
      if (this.accept("PRIMARY KEY")) keyColumns.push(identifier(declared.at, declared.name));
    };
    const element = (): unknown => {
      this.refuse(["FOREIGN KEY"]);
      return this.OR({
        ERR_MSG: "a column",
        DEF: [
          { GATE: () => this.seesIndex(), ALT: () => indexes.push(this.index()) },
          { GATE: () => this.seesConstraint(), ALT: () => constraints.push(this.namedConstraint()) },
          { GATE: () => this.seesProjection(), ALT: () => projections.push(this.namedProjection()) },
          { GATE: () => this.sees("PRIMARY KEY"), ALT: () => keys.push(this.primaryKey()) },
          { ALT: column },
        ],
      });
    };
    this.bracketed(() => this.listWithLastComma(element));
    if (keyColumns.length > 0) keys.push((keyColumns.length > 1 ? operator : call)(at, "tuple", keyColumns));
    if (keys.length > 1)
      this.ACTION(() => this.reject("BAD_ARGUMENTS", "A table has only one primary key", at));
    return { columns, indexes, constraints, projections, primaryKey: keys[0] };
  });

  private primaryKey(): Expression {
    this.expect("PRIMARY KEY");
    return this.read(this.expression);
  }

  /** A declaration that modifies a column needs neither a type nor an expression. */
  protected readonly columnDeclaration = this.RULE(
    "columnDeclaration",
    (modifies: boolean): ColumnDeclaration => {
      const at = this.here();
      const name = this.read(this.columnName);
      const saysType = modifies && this.accept("TYPE");
      const isTypeless = !saysType && this.seesAny(modifies ? INSTEAD_OF_TYPE : DEFAULT_KINDS);
      const written = this.when(!isTypeless, () => this.read(this.dataType));
      const early = this.nullability();
      const columnDefault = this.columnDefault();
      const nullability = early ?? this.nullability();
      const comment = this.after("COMMENT", () => this.read(this.text));
      const codecs = this.after("CODEC", () => this.codecs());
      this.refuse(["STATISTICS", "COLLATE", "AUTO_INCREMENT"], "A column with");
      const ttl = this.after("TTL", () => this.read(this.expression));
      if (this.sees("(", 2)) this.refuse(["SETTINGS"], "A column with");
      return this.ACTION(() => {
        const type = written && this.withNullability(written, nullability);
        return { at, name, type, default: columnDefault, comment, codecs, ttl };
      });
    },
  );

  private nullability(): "NULL" | "NOT NULL" | undefined {
    return this.acceptAny(["NULL", "NOT NULL"]);
  }

  private withNullability(type: TypeNode, modifier: string | undefined): TypeNode {
    if (modifier && type.name === "Nullable") {
      this.reject("ILLEGAL_SYNTAX_FOR_DATA_TYPE", `${modifier} cannot follow a Nullable type`, type.at);
    }
    return modifier === "NULL" ? { at: type.at, name: "Nullable", args: [{ kind: "type", type }] } : type;
  }

  private columnDefault(): ColumnDeclaration["default"] {
    const kind = this.acceptAny(DEFAULT_KINDS);
    if (!kind) return undefined;
    if (kind === "EPHEMERAL" && this.seesAny(AFTER_DEFAULT)) return { kind };
    return { kind, expression: this.read(this.expression) };
  }

  private codecs(): Call[] {
    return this.bracketed(() => this.list(() => this.read(this.looseCall)));
  }

  /** A column may be named `index`, but only an index has a TYPE. */
  private seesIndex(): boolean {
    if (!this.sees("INDEX") || this.seesAny([",", ")"], 3)) return false;
    return this.sees("TYPE", this.findAhead(["TYPE"], this.beyond(3)));
  }

  private index(): IndexDeclaration {
    this.expect("INDEX");
    return this.read(this.indexBody, this.read(this.name));
  }

  protected readonly indexBody = this.RULE("indexBody", (name: string): IndexDeclaration => {
    const expression = this.read(this.expression);
    this.expect("TYPE");
    const type = this.read(this.looseCall);
    return {
      name,
      expression,
      type,
      granularity: this.after("GRANULARITY", () => this.read(this.wholeNumber)),
    };
  });

  private seesConstraint(): boolean {
    return this.sees("CONSTRAINT") && this.seesAny(["CHECK", "ASSUME"], 3);
  }

  private namedConstraint(): ConstraintDeclaration {
    this.expect("CONSTRAINT");
    return this.read(this.constraint);
  }

  protected readonly constraint = this.RULE("constraint", (): ConstraintDeclaration => {
    const name = this.read(this.name);
    return { name, kind: this.expectAny(["CHECK", "ASSUME"]), expression: this.read(this.expression) };
  });

  private seesProjection(): boolean {
    return this.sees("PROJECTION") && (this.seesSubquery(3) || this.sees("INDEX", 3));
  }

  private namedProjection(): ProjectionDeclaration {
    this.expect("PROJECTION");
    return this.read(this.projection);
  }

  protected readonly projection = this.RULE("projection", (): ProjectionDeclaration => {
    const name = this.read(this.name);
    this.refuse(["INDEX"], "A projection with");
    const query = this.bracketed(() => this.read(this.query));
    const settings = this.after("WITH SETTINGS", () => this.bracketed(() => this.read(this.settingChanges)));
    return { name, query, settings: settings ?? [] };
  });

  protected engine(): Call | undefined {
    return this.after("ENGINE", () => {
      this.accept("=");
      return this.read(this.looseCall);
    });
  }

  protected storage(): Storage {
    const engine = this.engine();
    const clauses = this.inAnyOrder<Storage>({
      "ORDER BY": () => ({ orderBy: this.sortingKey() }),
      "PARTITION BY": () => ({ partitionBy: this.read(this.expression) }),
      "PRIMARY KEY": () => ({ primaryKey: this.read(this.expression) }),
      "SAMPLE BY": () => ({ sampleBy: this.read(this.expression) }),
      TTL: () => ({ ttl: this.list(() => this.read(this.ttlRule)) }),
      SETTINGS: () => ({ settings: this.read(this.settingChanges) }),
    });
    return { engine, ttl: [], settings: [], ...clauses };
  }

  /** Reads each of the clauses at most once, and joins what they give. */
  protected inAnyOrder<Whole>(remaining: Record<string, () => Partial<Whole>>): Partial<Whole> {
    let whole: Partial<Whole> = {};
    for (;;) {
      const phrase = Object.keys(remaining).find((candidate) => this.sees(candidate));
      whole = { ...whole, ...this.branch(remaining) };
      if (!phrase) return whole;
      delete remaining[phrase];
    }
  }

  private sortingKey(): Expression {
    const end = this.beyond(1);
    for (let distance = 2; distance < end; distance = this.beyond(distance)) {
      const hasDirection = this.seesAny(["ASC", "DESC"], distance) && !this.seesAny(["(", ","], distance - 1);
      if (hasDirection) this.unsupported("A direction in a sorting key");
    }
    const key = this.read(this.expression);
    this.refuse(["DESC"], "A sorting key with");
    this.accept("ASC");
    return key;
  }

  protected readonly ttlRule = this.RULE("ttlRule", (): TtlRule => {
    const expression = this.read(this.expression);
    const where = (): Expression | undefined => this.after("WHERE", () => this.read(this.expression));
    const move = (to: "DISK" | "VOLUME"): TtlRule["action"] => {
      this.accept("IF EXISTS");
      return { kind: "move", to, name: this.read(this.text) };
    };
    const action = this.branch<TtlRule["action"]>({
      DELETE: () => ({ kind: "delete", where: where() }),
      "TO DISK": () => move("DISK"),
      "TO VOLUME": () => move("VOLUME"),
      "RECOMPRESS CODEC": () => ({ kind: "recompress", codecs: this.codecs() }),
      "GROUP BY": () => this.ttlGrouping(),
    });
    if (action) return { expression, action };
    const condition = where();
    const grouping = this.after("GROUP BY", () => this.ttlGrouping(condition));
    return { expression, action: grouping ?? { kind: "delete", where: condition } };
  });

  private ttlGrouping(where?: Expression): TtlRule["action"] {
    const keys = this.list(() => this.read(this.expression));
    const set =
      this.after("SET", () =>
        this.list(
          () => this.assignment(),
          () => this.sees("=", 3),
        ),
      ) ?? [];
    return { kind: "group", where, keys, set };
  }

  protected assignment(): Assignment {
    const column = this.read(this.columnName);
    this.expect("=");
    return { column, value: this.read(this.expression) };
  }
}
