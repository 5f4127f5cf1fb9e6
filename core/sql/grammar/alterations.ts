/** ALTER TABLE, and the statements that are short for one of its commands. */
import type {
  AlterCommand,
  MutationCommand,
  PartitionCommand,
  PartitionSpec,
  PartsSpec,
  Placement,
} from "../ast/alter.ts";
import type { Alter } from "../ast/statement.ts";
import { StringLiteral } from "../tokens.ts";
import { TableGrammar } from "./tables.ts";
import { OTHER_ALTERATIONS, OTHER_OBJECTS } from "./unsupported.ts";

const PROPERTIES = ["DEFAULT", "MATERIALIZED", "ALIAS", "EPHEMERAL", "COMMENT", "CODEC", "TTL"] as const;

type Named = { readonly isOptional: boolean; readonly name: string };

export abstract class AlterationGrammar extends TableGrammar {
  protected readonly alter = this.RULE("alter", (): Alter => {
    this.refuse(["DATABASE", "VIEW", "FUNCTION", ...OTHER_OBJECTS], "ALTER");
    this.expect("TABLE");
    const table = this.read(this.tableName);
    this.skipCluster();
    const command = (): AlterCommand =>
      this.sees("(") ? this.bracketed(() => this.read(this.command)) : this.read(this.command);
    return { kind: "alter", table, commands: this.list(command) };
  });

  protected readonly deleteFrom = this.RULE("deleteFrom", (): Alter => {
    this.expect("FROM");
    const table = this.read(this.tableName);
    this.skipCluster();
    return {
      kind: "alter",
      table,
      commands: [{ kind: "delete", isLightweight: true, ...this.rowsToChange() }],
    };
  });

  protected readonly updateSet = this.RULE("updateSet", (): Alter => {
    const table = this.read(this.tableName);
    this.skipCluster();
    this.expect("SET");
    return { kind: "alter", table, commands: [this.update()] };
  });

  protected readonly createIndex = this.RULE("createIndex", (): Alter => {
    const isOptional = this.accept("IF NOT EXISTS");
    const name = this.read(this.name);
    this.expect("ON");
    const table = this.read(this.tableName);
    this.skipCluster();
    const index = this.read(this.indexBody, name);
    return { kind: "alter", table, commands: [{ kind: "addIndex", isOptional, index }] };
  });

  protected readonly dropIndex = this.RULE("dropIndex", (): Alter => {
    const index = this.named();
    this.expect("ON");
    const table = this.read(this.tableName);
    this.skipCluster();
    return { kind: "alter", table, commands: [{ kind: "dropIndex", ...index }] };
  });

  private readonly command = this.RULE("command", (): AlterCommand => {
    this.refuse(OTHER_ALTERATIONS, "ALTER TABLE");
    const command =
      this.read(this.columnCommand) ??
      this.read(this.clauseCommand) ??
      this.read(this.mutationCommand) ??
      this.read(this.partitionCommand);
    return command ?? this.unexpected();
  });

  private readonly columnCommand = this.RULE("columnCommand", () =>
    this.branch<AlterCommand>({
      "ADD COLUMN": () => ({
        kind: "addColumn",
        isOptional: this.accept("IF NOT EXISTS"),
        column: this.read(this.columnDeclaration, false),
        place: this.placement(),
      }),
      "DROP COLUMN": () => ({ kind: "dropColumn", ...this.named() }),
      "MODIFY COLUMN": () => this.modifyColumn(),
      "ALTER COLUMN": () => this.modifyColumn(),
      "RENAME COLUMN": () => {
        const column = this.named();
        this.expect("TO");
        return { kind: "renameColumn", ...column, to: this.read(this.columnName) };
      },
      "COMMENT COLUMN": () => {
        const at = this.here();
        const { name, isOptional } = this.named();
        return { kind: "modifyColumn", isOptional, column: { at, name, comment: this.read(this.text) } };
      },
    }),
  );

  private modifyColumn(): AlterCommand {
    const isOptional = this.accept("IF EXISTS");
    const column = this.read(this.columnDeclaration, true);
    const property = this.after("REMOVE", () => this.expectAny(PROPERTIES));
    if (property) return { kind: "removeProperty", isOptional, name: column.name, property };
    return { kind: "modifyColumn", isOptional, column, place: this.placement() };
  }

  private readonly clauseCommand = this.RULE("clauseCommand", () =>
    this.branch<AlterCommand>({
      "ADD INDEX": () => ({
        kind: "addIndex",
        isOptional: this.accept("IF NOT EXISTS"),
        index: this.read(this.indexBody, this.read(this.name)),
        place: this.placement(),
      }),
      "DROP INDEX": () => ({ kind: "dropIndex", ...this.named() }),
      "ADD PROJECTION": () => ({
        kind: "addProjection",
        isOptional: this.accept("IF NOT EXISTS"),
        projection: this.read(this.projection),
        place: this.placement(),
      }),
      "DROP PROJECTION": () => ({ kind: "dropProjection", ...this.named() }),
      "ADD CONSTRAINT": () => ({
        kind: "addConstraint",
        isOptional: this.accept("IF NOT EXISTS"),
        constraint: this.read(this.constraint),
      }),
      "DROP CONSTRAINT": () => ({ kind: "dropConstraint", ...this.named() }),
      "MODIFY TTL": () => ({ kind: "modifyTtl", rules: this.listInCommand(() => this.read(this.ttlRule)) }),
      "REMOVE TTL": () => ({ kind: "modifyTtl", rules: [] }),
      "MODIFY ORDER BY": () => ({ kind: "modifyOrderBy", key: this.read(this.expression) }),
      "MODIFY SAMPLE BY": () => ({ kind: "modifySampleBy", key: this.read(this.expression) }),
      "REMOVE SAMPLE BY": () => ({ kind: "modifySampleBy" }),
      "MODIFY SETTING": () => ({
        kind: "modifySettings",
        changes: this.listInCommand(() => this.read(this.settingChange)),
      }),
      "RESET SETTING": () => ({
        kind: "resetSettings",
        names: this.listInCommand(() => this.read(this.name)),
      }),
      "MODIFY COMMENT": () => ({ kind: "modifyComment", comment: this.read(this.text) }),
      "MODIFY QUERY": () => ({ kind: "modifyQuery", query: this.read(this.query) }),
    }),
  );

  private readonly mutationCommand = this.RULE("mutationCommand", () =>
    this.branch<MutationCommand>({
      DELETE: () => ({ kind: "delete", ...this.rowsToChange() }),
      UPDATE: () => this.update(),
      "CLEAR COLUMN": () => ({ kind: "clearColumn", ...this.named(), ...this.inPartition() }),
      "CLEAR INDEX": () => ({ kind: "clearIndex", ...this.named(), ...this.inPartition() }),
      "CLEAR PROJECTION": () => ({ kind: "clearProjection", ...this.named(), ...this.inPartition() }),
      "MATERIALIZE COLUMN": () => ({ kind: "materializeColumn", ...this.named(), ...this.inPartition() }),
      "MATERIALIZE INDEX": () => ({ kind: "materializeIndex", ...this.named(), ...this.inPartition() }),
      "MATERIALIZE PROJECTION": () => ({
        kind: "materializeProjection",
        ...this.named(),
        ...this.inPartition(),
      }),
      "REWRITE PARTS": () => ({ kind: "rewriteParts", ...this.inPartition() }),
      "MATERIALIZE TTL": () => ({ kind: "materializeTtl", ...this.inPartition() }),
    }),
  );

  private update(): MutationCommand {
    return { kind: "update", assignments: this.list(() => this.assignment()), ...this.rowsToChange() };
  }

  private rowsToChange() {
    const { partition } = this.inPartition();
    this.expect("WHERE");
    return { partition, where: this.read(this.expression) };
  }

  private inPartition(): { partition?: PartitionSpec } {
    return { partition: this.after("IN PARTITION", () => this.read(this.partition)) };
  }

  private readonly partitionCommand = this.RULE("partitionCommand", () =>
    this.branch<PartitionCommand>({
      "DROP DETACHED": () => ({ kind: "dropDetached", parts: this.read(this.parts) }),
      DROP: () => ({ kind: "dropParts", parts: this.read(this.parts) }),
      DETACH: () => ({ kind: "detachParts", parts: this.read(this.parts) }),
      ATTACH: () => {
        const parts = this.read(this.parts);
        const from = this.after("FROM", () => this.read(this.tableName));
        return from ? { kind: "copyParts", parts, from, replaces: false } : { kind: "attachParts", parts };
      },
      REPLACE: () => {
        const parts = this.read(this.parts);
        this.expect("FROM");
        return { kind: "copyParts", parts, from: this.read(this.tableName), replaces: true };
      },
      MOVE: () => {
        const parts = this.read(this.parts);
        this.expect("TO");
        const to = this.expectAny(["TABLE", "DISK", "VOLUME"]);
        if (to === "TABLE") return { kind: "moveToTable", parts, to: this.read(this.tableName) };
        return { kind: "moveToStorage", parts, to, name: this.read(this.text) };
      },
      FETCH: () => {
        const parts = this.read(this.parts);
        this.expect("FROM");
        return { kind: "fetchParts", parts, path: this.read(this.text) };
      },
      FREEZE: () => ({
        kind: "freeze",
        parts: this.partitionOrAll(),
        name: this.after("WITH NAME", () => this.read(this.text)),
      }),
      UNFREEZE: () => {
        const parts = this.partitionOrAll();
        this.expect("WITH NAME");
        return { kind: "unfreeze", parts, name: this.read(this.text) };
      },
    }),
  );

  protected readonly parts = this.RULE("parts", (): PartsSpec => {
    if (this.expectAny(["PARTITION", "PART"]) === "PARTITION") return this.read(this.partition);
    return { kind: "part", name: this.read(this.text) };
  });

  protected readonly partition = this.RULE("partition", (): PartitionSpec => {
    if (this.accept("ALL")) return { kind: "all" };
    if (this.seesToken(StringLiteral, 2) && this.accept("ID"))
      return { kind: "id", id: this.read(this.text) };
    return { kind: "value", value: this.read(this.expression) };
  });

  private partitionOrAll(): PartitionSpec {
    return this.after("PARTITION", () => this.read(this.partition)) ?? { kind: "all" };
  }

  private named(): Named {
    return { isOptional: this.accept("IF EXISTS"), name: this.read(this.columnName) };
  }

  private placement(): Placement | undefined {
    return this.branch<Placement>({
      FIRST: () => "first",
      AFTER: () => ({ after: this.read(this.columnName) }),
    });
  }

  /** A list that ends where the next command begins. */
  private listInCommand<Item>(item: () => Item): Item[] {
    const verbs = ["ADD", "DROP", "MODIFY", "RESET", "REMOVE", "RENAME", "COMMENT", "MATERIALIZE", "CLEAR"];
    return this.list(item, () => !(this.seesAny(verbs, 2) && this.seesName(3)));
  }

  protected skipCluster(): void {
    this.after("ON CLUSTER", () => this.read(this.seesName() ? this.name : this.text));
  }
}
