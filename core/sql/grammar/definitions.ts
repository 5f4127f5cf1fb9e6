/** The statements that make, remove and maintain databases and tables. */
import type { CreateTable, PartitionSpec, Statement } from "../ast/statement.ts";
import { StringLiteral } from "../tokens.ts";
import { type TableElements, TableGrammar } from "./tables.ts";

import { OTHER_OBJECTS } from "./unsupported.ts";

const NO_ELEMENTS: TableElements = { columns: [], indexes: [], constraints: [] };

export abstract class DefinitionGrammar extends TableGrammar {
  protected readonly create = this.RULE("create", (): Statement => {
    const replaces = this.accept("OR REPLACE");
    this.refuse(OTHER_OBJECTS, "CREATE");
    const database = replaces ? undefined : this.after("DATABASE", () => this.read(this.createDatabase));
    if (database) return database;
    this.expect("TABLE");
    return this.read(this.createTable, replaces);
  });

  private readonly createDatabase = this.RULE("createDatabase", (): Statement => {
    const ifNotExists = this.accept("IF NOT EXISTS");
    const name = this.read(this.name);
    this.skipCluster();
    return { kind: "createDatabase", name, ifNotExists, engine: this.engine(), comment: this.comment() };
  });

  private readonly createTable = this.RULE("createTable", (replaces: boolean): CreateTable => {
    const skips = !replaces && this.accept("IF NOT EXISTS");
    const table = this.read(this.tableName);
    this.after("UUID", () => this.read(this.text));
    this.skipCluster();
    this.refuse(["CLONE AS"]);
    const { primaryKey, ...elements } =
      this.when(this.sees("("), () => this.read(this.tableElements)) ?? NO_ELEMENTS;
    const earlyModel = this.modelTable();
    const storage = this.storage();
    if (primaryKey && storage.primaryKey) this.reject("BAD_ARGUMENTS", "A table has only one primary key");
    const earlyComment = this.comment();
    const like = earlyModel ?? this.modelTable();
    const from = like ? undefined : this.sourceQuery();
    return {
      kind: "createTable",
      table,
      onConflict: replaces ? "replace" : skips ? "skip" : "fail",
      ...elements,
      storage: { ...storage, primaryKey: primaryKey ?? storage.primaryKey },
      like,
      from,
      comment: earlyComment ?? this.comment(),
    };
  });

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
    const object = this.expectAny(["TABLE", "DATABASE"]);
    const ifExists = this.accept("IF EXISTS");
    this.refuse(["IF EMPTY"], "DROP");
    const statement: Statement =
      object === "TABLE"
        ? { kind: "dropTable", tables: this.list(() => this.read(this.tableName)), ifExists }
        : { kind: "dropDatabase", name: this.read(this.name), ifExists };
    this.skipClusterAndSync();
    return statement;
  });

  protected readonly truncate = this.RULE("truncate", (): Statement => {
    this.refuse(["ALL TABLES", "TABLES FROM", "TEMPORARY TABLE"], "TRUNCATE");
    if (this.seesName(2)) this.refuse(["DATABASE"], "TRUNCATE");
    this.acceptBeforeName("TABLE");
    const ifExists = this.accept("IF EXISTS");
    const table = this.read(this.tableName);
    this.skipClusterAndSync();
    return { kind: "truncate", table, ifExists };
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

  protected readonly partition = this.RULE("partition", (): PartitionSpec => {
    if (this.accept("ALL")) return { kind: "all" };
    if (this.seesToken(StringLiteral, 2) && this.accept("ID"))
      return { kind: "id", id: this.read(this.text) };
    return { kind: "value", value: this.read(this.expression) };
  });

  /** An optional keyword, such as the TABLE of `TRUNCATE TABLE t`, that could also be the name itself. */
  protected acceptBeforeName(word: string): boolean {
    return this.seesName(2) && this.accept(word);
  }

  private skipCluster(): void {
    this.after("ON CLUSTER", () => this.read(this.seesName() ? this.name : this.text));
  }

  private skipClusterAndSync(): void {
    this.skipCluster();
    this.acceptAny(["SYNC", "NO DELAY"]);
  }
}
