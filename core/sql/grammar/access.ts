/** The statements about users and their rights. */
import type { ProfileEntry } from "../../settings/profile.ts";
import type {
  AccessStatement,
  GrantItem,
  Identification,
  ProfileChange,
  UserClauses,
  UserSet,
} from "../ast/access.ts";
import type { Expression } from "../ast/expression.ts";
import { Word } from "../tokens.ts";
import { AdministrationGrammar } from "./administration.ts";

const OPENINGS = [
  ...["GRANT", "REVOKE", "CREATE USER", "CREATE OR REPLACE USER", "ALTER USER", "DROP USER"],
  ...["SHOW GRANTS", "SHOW USERS", "SHOW CREATE USER", "SHOW CREATE USERS"],
];
/** Whichever of them is named, the password is stored in the same way. */
const PASSWORD_TYPES = ["PLAINTEXT_PASSWORD", "SHA256_PASSWORD", "DOUBLE_SHA1_PASSWORD", "BCRYPT_PASSWORD"];
const SETTING_CLAUSES = ["ADD", "MODIFY", "DROP"].flatMap((verb) => [`${verb} SETTING`, `${verb} SETTINGS`]);
const CURRENT_USER: UserSet = { names: [undefined], isInverted: false };

export abstract class AccessGrammar extends AdministrationGrammar {
  protected seesAccessStatement(): boolean {
    return this.seesAny(OPENINGS) && !this.sees("SHOW CREATE USER .");
  }

  protected readonly accessStatement = this.RULE("accessStatement", (): AccessStatement => {
    const statement = this.branch<AccessStatement>({
      GRANT: () => this.read(this.grant),
      REVOKE: () => this.read(this.revoke),
      "CREATE USER": () => this.read(this.createUser, false),
      "CREATE OR REPLACE USER": () => this.read(this.createUser, true),
      "ALTER USER": () => this.read(this.alterUser),
      "DROP USER": () => this.read(this.dropUser),
      "SHOW USERS": () => ({ kind: "showUsers" }),
      "SHOW GRANTS": () => ({
        kind: "showGrants",
        users: this.after("FOR", () => this.read(this.userSet)) ?? CURRENT_USER,
      }),
      "SHOW CREATE USER": () => ({ kind: "showCreateUser", users: this.shownUsers() ?? CURRENT_USER }),
      "SHOW CREATE USERS": () => ({
        kind: "showCreateUser",
        users: this.shownUsers() ?? { names: [], isInverted: true },
      }),
    });
    return this.ACTION(() => statement ?? this.unexpected());
  });

  private shownUsers(): UserSet | undefined {
    const isLeftOut = this.seesEnd() || this.seesAny(["FORMAT", "SETTINGS"]);
    return this.when(!isLeftOut, () => this.read(this.userSet));
  }

  private readonly userSet = this.RULE("userSet", (): UserSet => {
    const isInverted = this.accept("ALL");
    const isListed = !isInverted || this.accept("EXCEPT");
    return { isInverted, names: this.when(isListed, () => this.list(() => this.userOrCurrent())) ?? [] };
  });

  private readonly createUser = this.RULE("createUser", (replacesAtOnce: boolean): AccessStatement => {
    const skips = this.accept("IF NOT EXISTS");
    const replaces = this.accept("OR REPLACE") || replacesAtOnce;
    const names = this.list(() => this.read(this.userName));
    const onConflict = replaces ? "replace" : skips ? "skip" : "fail";
    return { kind: "createUser", names, onConflict, clauses: this.read(this.userClauses) };
  });

  private readonly alterUser = this.RULE("alterUser", (): AccessStatement => {
    const ifExists = this.accept("IF EXISTS");
    const names = this.list(() => this.read(this.userName));
    this.skipCluster();
    const renameTo = this.after("RENAME TO", () => this.read(this.userName));
    return { kind: "alterUser", names, ifExists, renameTo, clauses: this.read(this.userClauses) };
  });

  private readonly dropUser = this.RULE("dropUser", (): AccessStatement => {
    const ifExists = this.accept("IF EXISTS");
    const names = this.list(() => this.read(this.userName));
    this.skipCluster();
    return { kind: "dropUser", names, ifExists };
  });

  /** They come in any order. */
  private readonly userClauses = this.RULE("userClauses", (): UserClauses => {
    let clauses: UserClauses = { settingChanges: [] };
    for (;;) {
      this.skipCluster();
      const found = this.read(this.userClause);
      if (!found || this.RECORDING_PHASE) return clauses;
      const settingChanges = [...clauses.settingChanges, ...(found.settingChanges ?? [])];
      clauses = { ...clauses, ...found, settingChanges };
    }
  });

  private readonly userClause = this.RULE("userClause", (): Partial<UserClauses> | undefined => {
    if (this.seesAny([...SETTING_CLAUSES, "DROP ALL SETTINGS"], 2)) this.accept(",");
    const changing = (change: ProfileChange): Partial<UserClauses> => ({ settingChanges: [change] });
    const found = this.branch<Partial<UserClauses>>({
      "NOT IDENTIFIED": () => ({ identification: { kind: "none" } }),
      IDENTIFIED: () => ({ identification: this.read(this.identification) }),
      "VALID UNTIL": () => ({ validUntil: this.read(this.text) }),
      "HOST ANY": () => ({}),
      "DEFAULT DATABASE": () => ({ defaultDatabase: this.accept("NONE") ? null : this.read(this.name) }),
      "DROP ALL SETTINGS": () => changing({ kind: "replace", entries: [] }),
      SETTINGS: () =>
        changing({ kind: "replace", entries: this.accept("NONE") ? [] : this.read(this.profile) }),
    });
    const phrase = found ? undefined : this.acceptAny(SETTING_CLAUSES);
    if (!found && !phrase)
      this.refuse(["HOST", "ROLE", "DEFAULT ROLE", "GRANTEES", "ADD", "DROP", "RESET", "IN"], "A user with");
    return found ?? this.when(phrase !== undefined, () => changing(this.profileChange(phrase)));
  });

  private profileChange(phrase = ""): ProfileChange {
    const entries = this.read(this.profile);
    return this.ACTION(() => {
      if (phrase.startsWith("DROP")) return { kind: "drop", names: entries.map(({ name }) => name) };
      return { kind: phrase.startsWith("ADD") ? "add" : "modify", entries };
    });
  }

  private readonly identification = this.RULE("identification", (): Identification => {
    const type = this.after(
      "WITH",
      () => this.acceptAny([...PASSWORD_TYPES, "SHA256_HASH", "NO_PASSWORD"]) ?? "",
    );
    if (type === "") this.ACTION(() => this.unsupported("This way to identify a user"));
    if (type === "NO_PASSWORD") return { kind: "none" };
    this.expect("BY");
    const secret = this.secret();
    if (type !== "SHA256_HASH") return { kind: "password", secret };
    return { kind: "hash", secret, salt: this.after("SALT", () => this.read(this.text)) };
  });

  /** A string, or a placeholder for one. */
  private secret(): Expression {
    const isPlain = this.sees("StringLiteral") || (this.sees("{") && this.sees(": STRING }", 3));
    if (!isPlain) this.ACTION(() => this.unexpected("a string"));
    return this.when(this.sees("{"), () => this.read(this.expression)) ?? this.read(this.literal);
  }

  readonly profile = this.RULE("profile", (): ProfileEntry[] =>
    this.list(
      () => this.read(this.profileEntry),
      () => !this.seesAny([...SETTING_CLAUSES, "DROP ALL"], 2),
    ),
  );

  private readonly profileEntry = this.RULE("profileEntry", (): ProfileEntry => {
    this.refuse(["PROFILE", "INHERIT"], "SETTINGS");
    const name = this.read(this.name);
    const value = this.after("=", () => this.read(this.settingValue));
    const bound = (word: string): string | undefined =>
      this.after(word, () => {
        this.accept("=");
        return this.read(this.settingValue);
      });
    const [earlyMax, min, max = earlyMax] = ["MAX", "MIN", "MAX"].map(bound);
    const word = this.acceptAny(["READONLY", "CONST", "WRITABLE", "CHANGEABLE_IN_READONLY"]);
    const mode = word === "READONLY" || word === "CONST" ? "CONST" : word === "WRITABLE" ? word : undefined;
    return { name, value, min, max, mode };
  });

  private readonly grant = this.RULE("grant", (): AccessStatement => {
    this.skipCluster();
    this.refuse(["CURRENT GRANTS"], "GRANT");
    const items = this.list(() => this.read(this.grantItem));
    this.expect("TO");
    const names = this.list(() => this.userOrCurrent());
    this.skipCluster();
    const isAboutOption = this.accept("WITH GRANT OPTION");
    const replaces = this.accept("WITH REPLACE OPTION");
    return { kind: "grant", items, users: { names, isInverted: false }, isAboutOption, replaces };
  });

  private readonly revoke = this.RULE("revoke", (): AccessStatement => {
    this.skipCluster();
    const isAboutOption = this.accept("GRANT OPTION FOR");
    const items = this.list(() => this.read(this.grantItem));
    this.expect("FROM");
    const users = this.read(this.userSet);
    this.skipCluster();
    return { kind: "revoke", items, users, isAboutOption, replaces: false };
  });

  private readonly grantItem = this.RULE("grantItem", (): GrantItem => {
    const privileges = this.list(() => this.privilege());
    if (this.sees("(")) this.unsupported("A grant on columns");
    if (this.seesAny(["TO", "FROM"])) this.unsupported("A role");
    this.expect("ON");
    const part = (): string | undefined => (this.accept("*") ? undefined : this.read(this.name));
    const first = part();
    const target = this.after(".", () => [first, part()]) ?? [first];
    if (this.sees("*")) this.unsupported("A grant on the start of a name");
    return { privileges, target };
  });

  private privilege(): string {
    const words = [this.CONSUME(Word).image];
    while (this.seesToken(Word) && !this.seesAny(["ON", "TO", "FROM"])) words.push(this.CONSUME(Word).image);
    return words.join(" ").toUpperCase();
  }
}
