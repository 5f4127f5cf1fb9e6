/** CREATE DICTIONARY, and SYSTEM RELOAD for dictionaries. */
import {
  ATTRIBUTE_FLAGS,
  type AttributeDeclaration,
  type CreateDictionary,
  type DictionaryClauses,
  type NamedOptions,
  type ReloadDictionaries,
} from "../ast/dictionary.ts";
import type { OnConflict } from "../ast/statement.ts";
import { StringLiteral } from "../tokens.ts";
import { AlterationGrammar } from "./alterations.ts";

export abstract class DictionaryGrammar extends AlterationGrammar {
  protected readonly createDictionary = this.RULE(
    "createDictionary",
    (onConflict: OnConflict): CreateDictionary => {
      const table = this.read(this.tableName);
      this.after("UUID", () => this.read(this.text));
      this.skipCluster();
      const attributes = this.bracketed(() => this.listWithLastComma(() => this.read(this.attribute)));
      const clauses = this.inAnyOrder<DictionaryClauses>({
        "PRIMARY KEY": () => ({ primaryKey: this.keyNames() }),
        SOURCE: () => ({ source: this.read(this.namedOptions) }),
        LAYOUT: () => ({ layout: this.read(this.namedOptions) }),
        LIFETIME: () => ({ lifetime: this.bracketed(() => this.lifetime()) }),
        RANGE: () => ({ range: this.bracketed(() => this.minAndMax(() => this.read(this.name))) }),
        "SETTINGS (": () => {
          const settings = this.read(this.settingChanges);
          this.expect(")");
          return { settings };
        },
        COMMENT: () => ({ comment: this.read(this.text) }),
      });
      return { kind: "createDictionary", table, onConflict, attributes, ...clauses };
    },
  );

  private readonly attribute = this.RULE("attribute", (): AttributeDeclaration => {
    const name = this.read(this.name);
    const type = this.read(this.dataType);
    type Details = Pick<AttributeDeclaration, "default" | "expression"> & Record<string, unknown>;
    const details = this.inAnyOrder<Details>({
      DEFAULT: () => ({ default: this.read(this.expression) }),
      EXPRESSION: () => ({ expression: this.read(this.expression) }),
      ...Object.fromEntries(ATTRIBUTE_FLAGS.map((flag) => [flag, () => ({ [flag]: true })])),
    });
    const flags = ATTRIBUTE_FLAGS.filter((flag) => details[flag]);
    return { name, type, default: details.default, expression: details.expression, flags };
  });

  private keyNames(): string[] {
    const names = (): string[] => this.list(() => this.read(this.name));
    return this.when(this.sees("("), () => this.bracketed(names)) ?? names();
  }

  private lifetime(): [number, number] {
    const seconds = (): number => this.read(this.wholeNumber);
    return this.when(this.seesAny(["MIN", "MAX"]), () => this.minAndMax(seconds)) ?? [0, seconds()];
  }

  private minAndMax<Item>(item: () => Item): [Item, Item] {
    const early = this.after("MAX", item);
    this.expect("MIN");
    const min = item();
    if (early !== undefined) return [min, early];
    this.expect("MAX");
    return [min, item()];
  }

  private readonly namedOptions = this.RULE("namedOptions", (): NamedOptions => {
    this.expect("(");
    const name = this.spelled();
    this.read(this.name);
    const options = this.when(this.sees("("), () => this.bracketed(() => this.options()));
    this.expect(")");
    return { name, options };
  });

  private options(): NamedOptions["options"] {
    const options: NonNullable<NamedOptions["options"]>[number][] = [];
    while (this.seesName()) {
      const name = this.read(this.name).toUpperCase();
      if (this.sees("(")) this.unsupported(`The option ${name}`);
      options.push([name, this.read(this.expression)]);
      this.accept(",");
    }
    return options;
  }

  protected reloadDictionaries(isOne: boolean): ReloadDictionaries {
    this.skipCluster();
    const table = this.when(isOne, () => this.reloadedName());
    this.skipCluster();
    return { kind: "reloadDictionaries", table };
  }

  /** It may also be written as a string. */
  private reloadedName(): ReloadDictionaries["table"] {
    const at = this.here();
    const text = this.when(this.seesToken(StringLiteral), () => this.read(this.text));
    if (text === undefined) return this.read(this.tableName);
    const dot = text.indexOf(".");
    return { at, database: dot < 0 ? undefined : text.slice(0, dot), name: text.slice(dot + 1) };
  }
}
