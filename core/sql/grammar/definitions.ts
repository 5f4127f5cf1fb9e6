/** The statements that make, remove and maintain databases and tables. */
import type { Security } from "../ast/access.ts";
import type { CreateTable, CreateView, OnConflict, Statement, Windowing } from "../ast/statement.ts";
import { DictionaryGrammar } from "./dictionaries.ts";
import type { TableElements } from "./tables.ts";
import { OTHER_OBJECTS } from "./unsupported.ts";

const NO_ELEMENTS: TableElements = { columns: [], indexes: [], constraints: [] };

export abstract class DefinitionGrammar extends DictionaryGrammar {
  protected readonly create = this.RULE("create", (): Statement => {
    const replaces = this.accept("OR REPLACE");
    this.refuse(OTHER_OBJECTS, "CREATE");
    const statement = this.branch<Statement>({
      TABLE: () => this.read(this.createTable, replaces),
      "TEMPORARY TABLE": () => ({ ...this.read(this.createTable, replaces), isTemporary: true }),
      VIEW: () => this.read(this.createView, replaces, "plain"),
      "MATERIALIZED VIEW": () => this.read(this.createView, replaces, "materialized"),
      "WINDOW VIEW": () => this.read(this.createView, replaces, "window"),
      DICTIONARY: () => this.read(this.createDictionary, this.onConflict(replaces)),
      FUNCTION: () => this.read(this.createFunction, replaces),
      ...(!replaces && {
        DATABASE: () => this.read(this.createDatabase),
        INDEX: () => this.read(this.createIndex),
      }),
    });
    return this.ACTION(() => statement ?? this.unexpected());
  });

  protected readonly replace = this.RULE("replace", (): Statement => {
    this.expect("TABLE");
    return { ...this.read(this.createTable, true), mustExist: true };
  });

  private onConflict(replaces: boolean): OnConflict {
    if (replaces) return "replace";
    return this.accept("IF NOT EXISTS") ? "skip" : "fail";
  }

  private readonly createDatabase = this.RULE("createDatabase", (): Statement => {
    const ifNotExists = this.accept("IF NOT EXISTS");
    const name = this.read(this.name);
    this.skipCluster();
    return { kind: "createDatabase", name, ifNotExists, engine: this.engine(), comment: this.comment() };
  });

  private readonly createTable = this.RULE("createTable", (replaces: boolean): CreateTable => {
    const onConflict = this.onConflict(replaces);
    const table = this.read(this.tableName);
    this.after("UUID", () => this.read(this.text));
    this.skipCluster();
    this.refuse(["CLONE AS"]);
    const { primaryKey, ...elements } = this.elements();
    const earlyModel = this.modelTable();
    const storage = this.storage();
    if (primaryKey && storage.primaryKey) this.reject("BAD_ARGUMENTS", "A table has only one primary key");
    const earlyComment = this.comment();
    const like = earlyModel ?? this.modelTable();
    const from = like ? undefined : this.sourceQuery();
    return {
      kind: "createTable",
      table,
      onConflict,
      ...elements,
      storage: { ...storage, primaryKey: primaryKey ?? storage.primaryKey },
      like,
      from,
      comment: earlyComment ?? this.comment(),
    };
  });

  private readonly createView = this.RULE(
    "createView",
    (replaces: boolean, sort: "plain" | "materialized" | "window"): CreateView => {
      const [isMaterialized, isWindow] = [sort !== "plain", sort === "window"];
      const onConflict = this.onConflict(replaces);
      const table = this.read(this.tableName);
      this.skipCluster();
      this.refuse(["REFRESH"], "A view with");
      const to = this.when(isMaterialized, () => this.after("TO", () => this.read(this.tableName)));
      const { primaryKey, ...elements } = this.elements();
      // It only tunes the table in which ClickHouse keeps the states.
      this.when(isWindow && this.accept("INNER"), () => this.storage());
      const storage = this.when(isMaterialized && !to, () => this.storage()) ?? { ttl: [], settings: [] };
      const windowing = this.when(isWindow, () => this.windowing());
      const populates = (isWindow || (isMaterialized && !to)) && this.accept("POPULATE");
      const security = this.read(this.security);
      const earlyComment = this.comment();
      this.expect("AS");
      return {
        ...{ kind: "createView", table, onConflict, isMaterialized, to, elements, populates, security },
        ...(windowing && { windowing }),
        storage: { ...storage, primaryKey: primaryKey ?? storage.primaryKey },
        query: this.read(this.query),
        comment: earlyComment ?? this.comment(),
      };
    },
  );

  private windowing(): Windowing {
    const clause = <T>(word: string, value: () => T): T | undefined =>
      this.after(word, () => {
        this.accept("=");
        return value();
      });
    return {
      watermark: clause(
        "WATERMARK",
        () => this.acceptAny(["STRICTLY_ASCENDING", "ASCENDING"]) ?? this.read(this.expression),
      ),
      lateness: clause("ALLOWED_LATENESS", () => this.read(this.expression)),
    };
  }

  private readonly security = this.RULE("security", (): Security | undefined => {
    const definer = (): Security | undefined =>
      this.after("DEFINER", () => {
        this.accept("=");
        return { kind: "definer", user: this.userOrCurrent() };
      });
    const early = definer();
    this.refuse(["SQL SECURITY NONE"], "A view with");
    const type = this.after("SQL SECURITY", () => this.expectAny(["DEFINER", "INVOKER"]));
    const named = early ?? definer();
    return type === "INVOKER" ? { kind: "invoker" } : (named ?? (type && { kind: "definer" }));
  });

  protected readonly userName = this.RULE(
    "userName",
    (): string => this.when(this.sees("StringLiteral"), () => this.read(this.text)) ?? this.read(this.name),
  );

  /** Undefined for CURRENT_USER. */
  protected userOrCurrent(): string | undefined {
    return this.when(!this.acceptAny(["CURRENT_USER ( )", "CURRENT_USER"]), () => this.read(this.userName));
  }

  private readonly createFunction = this.RULE("createFunction", (replaces: boolean): Statement => {
    const onConflict = this.onConflict(replaces);
    const name = this.read(this.name);
    this.skipCluster();
    this.expect("AS");
    const lambda = this.read(this.expression);
    return this.ACTION(() =>
      lambda.kind === "lambda"
        ? { kind: "createFunction", name, onConflict, lambda }
        : this.reject("BAD_ARGUMENTS", "A function is defined by a lambda, such as (x) -> x + 1", lambda.at),
    );
  });

  private elements(): TableElements {
    return this.when(this.sees("("), () => this.read(this.tableElements)) ?? NO_ELEMENTS;
  }

  private modelTable(): CreateTable["like"] {
    return this.when(this.sees("AS") && this.seesName(2) && !this.seesSelect(2), () => {
      this.expect("AS");
      if (this.sees("(", 2)) this.unsupported("CREATE TABLE AS a table function");
      return this.read(this.tableName);
    });
  }

  private sourceQuery(): CreateTable["from"] {
    const phrase = this.acceptAny(["AS", "EMPTY AS"]);
    return phrase && { query: this.read(this.query), empty: phrase === "EMPTY AS" };
  }

  private comment(): string | undefined {
    return this.after("COMMENT", () => this.read(this.text));
  }

  protected readonly drop = this.RULE("drop", (): Statement => {
    this.refuse(OTHER_OBJECTS, "DROP");
    const index = this.after("INDEX", () => this.read(this.dropIndex));
    if (index) return index;
    const temporary = this.temporary("TABLE");
    const object = this.expectAny(["TABLE", "VIEW", "DICTIONARY", "DATABASE", "FUNCTION"]);
    const ifExists = this.accept("IF EXISTS");
    this.refuse(["IF EMPTY"], "DROP");
    const statement: Statement =
      object !== "DATABASE" && object !== "FUNCTION"
        ? {
            kind: "dropTable",
            ...temporary,
            tables: this.list(() => this.read(this.tableName)),
            ifExists,
            onlyViews: object === "VIEW",
            ...(object === "DICTIONARY" && { isDictionary: true }),
          }
        : {
            kind: object === "DATABASE" ? "dropDatabase" : "dropFunction",
            name: this.read(this.name),
            ifExists,
          };
    this.skipClusterAndSync();
    return statement;
  });

  protected readonly truncate = this.RULE("truncate", (): Statement => {
    this.refuse(["ALL TABLES", "TABLES FROM"], "TRUNCATE");
    const temporary = this.temporary("TABLE");
    if (this.seesName(2)) this.refuse(["DATABASE"], "TRUNCATE");
    this.acceptBeforeName("TABLE");
    const ifExists = this.accept("IF EXISTS");
    const table = this.read(this.tableName);
    this.skipClusterAndSync();
    return { kind: "truncate", ...temporary, table, ifExists };
  });

  protected readonly optimize = this.RULE("optimize", (): Statement => {
    this.expect("TABLE");
    const table = this.read(this.tableName);
    this.skipCluster();
    const partition = this.after("PARTITION", () => this.read(this.partition));
    this.refuse(["DRY RUN"], "OPTIMIZE");
    const final = this.acceptAny(["FINAL", "FORCE"]) !== undefined;
    const deduplicate = this.after("DEDUPLICATE", () => this.after("BY", () => this.expressions()) ?? []);
    return { kind: "optimize", table, partition, final, deduplicate, cleanup: this.accept("CLEANUP") };
  });

  /** Reads TEMPORARY if `next` follows it. */
  protected temporary(next: string): { isTemporary: true } | undefined {
    return this.sees(next, 2) && this.accept("TEMPORARY") ? { isTemporary: true } : undefined;
  }

  /** An optional keyword, such as the TABLE of `TRUNCATE TABLE t`, that could also be the name itself. */
  protected acceptBeforeName(word: string): boolean {
    return this.seesName(2) && this.accept(word);
  }

  protected skipClusterAndSync(): void {
    this.skipCluster();
    this.acceptAny(["SYNC", "NO DELAY"]);
  }
}
