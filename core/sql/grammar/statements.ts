/** Whole statements. A new one is a rule, and a line in `statement` that names its first word. */
import { EOF } from "chevrotain";
import type { Expression, Matcher, SettingChange } from "../ast/expression.ts";
import type { TableSource } from "../ast/query.ts";
import type { Exists, Insert, ParsedStatement, Statement } from "../ast/statement.ts";
import { identifier, operator } from "../build.ts";
import { AccessGrammar } from "./access.ts";
import { OTHER_LISTINGS, OTHER_STATEMENTS, OTHER_TARGETS } from "./unsupported.ts";

const EXPLAIN_MODES = ["AST", "SYNTAX", "QUERY TREE", "PLAN", "PIPELINE", "ESTIMATE", "ANALYZE"];
const NAME_FILTERS = { LIKE: "like", ILIKE: "ilike", "NOT LIKE": "notLike", "NOT ILIKE": "notILike" };

export class StatementGrammar extends AccessGrammar {
  readonly wholeStatement = this.RULE("wholeStatement", (): ParsedStatement => {
    if (this.seesEnd()) this.ACTION(() => this.reject("SYNTAX_ERROR", "Empty query"));
    return this.OR({
      ERR_MSG: "a statement",
      DEF: [
        { GATE: () => this.sees("INSERT"), ALT: () => this.read(this.insert) },
        { ALT: () => this.read(this.ending, this.read(this.statement)) },
      ],
    });
  });

  private readonly statement = this.RULE("statement", (): Statement => {
    this.refuse(OTHER_STATEMENTS);
    const aboutAccess = this.when(this.seesAccessStatement(), () => this.read(this.accessStatement));
    if (aboutAccess) return aboutAccess;
    const other = this.branch<Statement>({
      CREATE: () => this.read(this.create),
      DROP: () => this.read(this.drop),
      SHOW: () => this.read(this.show),
      DESCRIBE: () => this.read(this.describe),
      EXPLAIN: () => this.read(this.explain),
      OPTIMIZE: () => this.read(this.optimize),
      TRUNCATE: () => this.read(this.truncate),
      ALTER: () => this.read(this.alter),
      DELETE: () => this.read(this.deleteFrom),
      UPDATE: () => this.read(this.updateSet),
      REPLACE: () => this.read(this.replace),
      RENAME: () => this.read(this.rename),
      EXCHANGE: () => this.read(this.exchange),
      DETACH: () => this.read(this.detach),
      ATTACH: () => this.read(this.attach),
      UNDROP: () => this.read(this.undrop),
      RESTORE: () => this.read(this.restore),
      CHECK: () => this.read(this.check),
      KILL: () => this.read(this.kill),
      SYSTEM: () => this.read(this.system),
      DESC: () => this.read(this.describe),
      EXISTS: () => ({ kind: "exists", ...this.temporary("TABLE"), target: this.target("EXISTS") }),
      USE: () => {
        this.acceptBeforeName("DATABASE");
        return { kind: "use", database: this.read(this.name) };
      },
      SET: () => this.read(this.set),
    });
    return other ?? { kind: "select", query: this.read(this.query) };
  });

  /** FORMAT and SETTINGS, in either order, and then the end. */
  private readonly ending = this.RULE("ending", (statement: Statement): ParsedStatement => {
    this.refuse(["INTO OUTFILE", "PARALLEL WITH"]);
    const before = this.settings();
    const format = this.after("FORMAT", () => this.read(this.name));
    const after = this.settings();
    this.MANY(() => this.expect(";"));
    if (this.sees(";", 0) && !this.seesToken(EOF)) {
      this.reject("SYNTAX_ERROR", "Syntax error: a request holds one statement, and a second starts here");
    }
    return { statement, format, settings: [...before, ...after] };
  });

  private readonly set = this.RULE("set", (): Statement => {
    const reset = (): string => {
      const name = this.read(this.name);
      this.expect("= DEFAULT");
      return name;
    };
    const items = this.list(
      () => this.when(this.sees("= DEFAULT", 2), reset) ?? this.read(this.settingChange),
    );
    const resets = items.filter((item) => typeof item === "string");
    return { kind: "set", settings: items.filter((item) => typeof item !== "string"), resets };
  });

  private settings(): readonly SettingChange[] {
    return this.after("SETTINGS", () => this.read(this.settingChanges)) ?? [];
  }

  private readonly insert = this.RULE("insert", (): ParsedStatement => {
    this.expect("INSERT INTO");
    this.acceptBeforeName("TABLE");
    const into = this.when(this.sees("FUNCTION") && this.seesName(2) && this.sees("(", 3), () =>
      this.read(this.insertedFunction),
    );
    const table = into ? { at: into.call?.at, name: into.call?.name } : this.read(this.tableName);
    const columns = this.when(this.sees("(") && !this.seesSubquery(), () => this.insertedColumns());
    this.refuse(["FROM INFILE"], "INSERT");
    const settings = this.settings();
    const insert = (source: Insert["source"]): Insert => ({ kind: "insert", table, into, columns, source });
    const format = this.branch({ VALUES: () => "Values", FORMAT: () => this.read(this.name) });
    if (format) {
      return { statement: insert({ kind: "data", format, start: this.skipData(format) }), settings };
    }
    const whole = this.read(this.ending, insert({ kind: "query", query: this.read(this.query) }));
    return this.ACTION(() => ({ ...whole, settings: [...settings, ...whole.settings] }));
  });

  private readonly insertedFunction = this.RULE("insertedFunction", (): NonNullable<Insert["into"]> => {
    this.expect("FUNCTION");
    const call = this.read(this.looseCall);
    return { call, partitionBy: this.after("PARTITION BY", () => this.read(this.expression)) };
  });

  private insertedColumns(): (string | Matcher)[] {
    const column = (): string | Matcher =>
      this.seesMatcher() ? this.read(this.matcher) : this.read(this.columnName);
    return this.bracketed(() => this.listWithLastComma(column));
  }

  /** Gives the index at which the data starts: past any blanks, and one line end. */
  private skipData(format: string): number {
    const last = this.peek(0);
    const gap = /[ \t\f]*\r?\n?/y;
    gap.lastIndex = last.startOffset + last.image.length;
    const [blanks] = gap.exec(this.source.text) ?? [""];
    if (format !== "Values" && !blanks.endsWith("\n") && this.source.text[gap.lastIndex] === ";") {
      this.reject("SYNTAX_ERROR", "Syntax error: a semicolon cannot come before the data of an INSERT");
    }
    while (!this.seesToken(EOF)) this.SKIP_TOKEN();
    return gap.lastIndex;
  }

  private readonly describe = this.RULE("describe", (): Statement => {
    if (!this.seesEnd(2) && !this.sees(".", 2)) this.accept("TABLE");
    if (!this.seesSelect()) return { kind: "describe", source: this.read(this.tableSource) };
    const source: TableSource["source"] = { kind: "subquery", query: this.read(this.query) };
    return { kind: "describe", source: { kind: "source", source, final: false } };
  });

  private target(statement: string): Exists["target"] {
    if (this.seesName(2) && !this.seesAny(["FORMAT", "SETTINGS"], 2)) this.refuse(OTHER_TARGETS, statement);
    if (this.acceptBeforeName("DATABASE")) return { database: this.read(this.name) };
    if (this.acceptBeforeName("VIEW")) return { table: this.read(this.tableName), isView: true };
    if (this.acceptBeforeName("DICTIONARY")) return { table: this.read(this.tableName), isDictionary: true };
    this.acceptBeforeName("TABLE");
    return { table: this.read(this.tableName) };
  }

  private readonly show = this.RULE("show", (): Statement => {
    this.refuse(OTHER_LISTINGS, "SHOW");
    const columns = this.when(this.seesAny(["COLUMNS", "FIELDS", "EXTENDED", "FULL"]), () =>
      this.read(this.showColumns),
    );
    if (columns) return columns;
    const temporary = this.temporary("TABLES");
    const word = this.seesAny(["TABLE", "VIEW", "DICTIONARY", "DATABASE"])
      ? "CREATE"
      : this.expectAny(["TABLES", "DICTIONARIES", "DATABASES", "CREATE"]);
    if (word === "CREATE")
      return { kind: "showCreate", ...this.temporary("TABLE"), target: this.target("SHOW CREATE") };
    const of = ({ TABLES: "tables", DICTIONARIES: "dictionaries", DATABASES: "databases" } as const)[word];
    const database = of !== "databases" && this.acceptAny(["FROM", "IN"]) ? this.read(this.name) : undefined;
    return { kind: "showNames", ...temporary, of, database, ...this.listingFilter("name") };
  });

  private readonly showColumns = this.RULE("showColumns", (): Statement => {
    this.accept("EXTENDED");
    const isFull = this.accept("FULL");
    this.expectAny(["COLUMNS", "FIELDS"]);
    this.expectAny(["FROM", "IN"]);
    const table = this.read(this.tableName);
    const database = this.acceptAny(["FROM", "IN"]) ? this.read(this.name) : table.database;
    return { kind: "showColumns", table: { ...table, database }, isFull, ...this.listingFilter("field") };
  });

  private listingFilter(column: string): { where?: Expression; limit?: Expression } {
    const at = this.here();
    const phrase = this.acceptAny(["LIKE", "ILIKE", "NOT LIKE", "NOT ILIKE"]);
    const where = phrase
      ? operator(at, NAME_FILTERS[phrase], [identifier(at, column), this.read(this.literal)])
      : this.after("WHERE", () => this.aliased());
    return { where, limit: this.after("LIMIT", () => this.aliased()) };
  }

  private readonly explain = this.RULE("explain", (): Statement => {
    const mode = this.acceptAny(EXPLAIN_MODES) ?? "PLAN";
    const options = this.when(this.sees("=", 2), () => this.read(this.settingChanges)) ?? [];
    this.refuse(
      [
        "INSERT",
        "CREATE",
        "ALTER",
        "DELETE",
        "UPDATE",
        "DROP",
        "SHOW",
        "GRANT",
        "REVOKE",
        "TABLE OVERRIDE",
        "CURRENT",
        ...OTHER_STATEMENTS,
      ],
      "EXPLAIN",
    );
    return { kind: "explain", mode, options, query: this.read(this.query) };
  });
}
