/** The statements that rename, hide, bring back and check tables, and those that address a server. */
import type { TableName } from "../ast/query.ts";
import type { Rename, Statement } from "../ast/statement.ts";
import { DefinitionGrammar } from "./definitions.ts";

/** After SYSTEM. They refresh or wait for what a server holds, and Granary holds nothing that can be stale. */
const IDLE_COMMANDS =
  /^(SYNC (DATABASE )?REPLICA|SYNC FILE CACHE|FLUSH|RELOAD|RESTART REPLICAS?|WAIT LOADING PARTS|(DROP|CLEAR) (\w+ )+CACHE)\b/;

export abstract class AdministrationGrammar extends DefinitionGrammar {
  protected readonly rename = this.RULE("rename", (): Statement => {
    if (this.seesName(2)) this.refuse(["DATABASE"], "RENAME");
    if (this.acceptBeforeName("DICTIONARY")) return { ...this.pairs("TO", false), isDictionary: true };
    this.accept("TABLE");
    return this.pairs("TO", false);
  });

  protected readonly exchange = this.RULE("exchange", (): Statement => {
    this.expectAny(["TABLES", "DICTIONARIES"]);
    return this.pairs("AND", true);
  });

  private pairs(word: string, swaps: boolean): Rename {
    const pairs = this.list(() => {
      const ifExists = this.accept("IF EXISTS");
      const from = this.read(this.tableName);
      this.expect(word);
      return { from, to: this.read(this.tableName), ifExists };
    });
    this.skipCluster();
    return { kind: "rename", pairs, swaps };
  }

  protected readonly detach = this.RULE("detach", (): Statement => {
    const isDictionary = this.sees("DICTIONARY") || undefined;
    const { table, isOptional } = this.tableAfter("DETACH", "IF EXISTS");
    this.accept("PERMANENTLY");
    this.skipClusterAndSync();
    return { kind: "detach", table, isDictionary, ifExists: isOptional };
  });

  protected readonly attach = this.RULE("attach", (): Statement => {
    const { table, isOptional } = this.tableAfter("ATTACH", "IF NOT EXISTS");
    this.refuse(["(", "FROM", "UUID", "AS"], "ATTACH TABLE with");
    return { kind: "attach", table, ifNotExists: isOptional };
  });

  private tableAfter(statement: string, condition: string): { table: TableName; isOptional: boolean } {
    this.refuse(["DATABASE"], statement);
    this.expectAny(["TABLE", "VIEW", "DICTIONARY"]);
    const isOptional = this.accept(condition);
    const table = this.read(this.tableName);
    this.skipCluster();
    return { table, isOptional };
  }

  protected readonly undrop = this.RULE("undrop", (): Statement => {
    this.expect("TABLE");
    const table = this.read(this.tableName);
    this.skipCluster();
    return { kind: "undrop", table };
  });

  protected readonly restore = this.RULE("restore", (): Statement => {
    if (!this.sees("TABLE")) this.ACTION(() => this.unsupported("RESTORE from a backup"));
    this.expect("TABLE");
    const table = this.read(this.tableName);
    this.refuse(["FROM", "AS"], "RESTORE TABLE");
    this.expect("TO");
    const by = this.expectAny(["SNAPSHOT", "TIME"]);
    return { kind: "restore", table, by, moment: this.read(this.expression) };
  });

  protected readonly check = this.RULE("check", (): Statement => {
    this.refuse(["ALL TABLES", "GRANT"], "CHECK");
    this.expect("TABLE");
    const table = this.read(this.tableName);
    const parts = this.when(this.seesAny(["PARTITION", "PART"]), () => this.read(this.parts));
    return { kind: "check", table, parts };
  });

  protected readonly kill = this.RULE("kill", (): Statement => {
    this.refuse(["QUERY", "TRANSACTION"], "KILL");
    this.expect("MUTATION");
    this.skipCluster();
    this.expect("WHERE");
    const where = this.read(this.expression);
    return { kind: "killMutation", where, isTest: this.acceptAny(["SYNC", "ASYNC", "TEST"]) === "TEST" };
  });

  protected readonly system = this.RULE("system", (): Statement => {
    const other = this.branch<Statement>({
      "STOP MERGES": () => this.switchMerges(true),
      "START MERGES": () => this.switchMerges(false),
      "RELOAD DICTIONARY": () => this.reloadDictionaries(true),
      "RELOAD DICTIONARIES": () => this.reloadDictionaries(false),
      "UNFREEZE WITH NAME": () => ({ kind: "unfreeze", name: this.read(this.text) }),
    });
    return other ?? this.ACTION(() => this.idleCommand());
  });

  private switchMerges(stops: boolean): Statement {
    this.skipCluster();
    this.refuse(["ON VOLUME"], "Switching merges");
    const table = this.when(this.seesName(), () => this.read(this.tableName));
    this.skipCluster();
    return { kind: "switchMerges", table, stops };
  }

  private idleCommand(): Statement {
    const words: string[] = [];
    while (!this.seesEnd(words.length + 1)) words.push(this.spelled(words.length + 1));
    if (words.length === 0) this.unexpected();
    if (!IDLE_COMMANDS.test(words.join(" "))) this.unsupported(`SYSTEM ${words.slice(0, 2).join(" ")}`);
    while (!this.seesEnd()) this.SKIP_TOKEN();
    return { kind: words[0] === "FLUSH" && words[1] === "LOGS" ? "flushLogs" : "nothing" };
  }
}
