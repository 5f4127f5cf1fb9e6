/** ClickHouse's privileges, as far as Granary has statements for them. A group stands for all that is under it. */

/** The narrowest thing that a privilege can be granted on. */
export type Level = "global" | "database" | "table";

interface Tree {
  readonly [name: string]: Level | Tree;
}

/** In the order in which SHOW GRANTS lists them. */
const TREE = {
  ALL: {
    CHECK: "table",
    SHOW: {
      "SHOW DATABASES": "database",
      "SHOW TABLES": "table",
      "SHOW COLUMNS": "table",
      "SHOW DICTIONARIES": "table",
    },
    SELECT: "table",
    INSERT: "table",
    ALTER: {
      "ALTER TABLE": {
        "ALTER UPDATE": "table",
        "ALTER DELETE": "table",
        "ALTER COLUMN": {
          "ALTER ADD COLUMN": "table",
          "ALTER MODIFY COLUMN": "table",
          "ALTER DROP COLUMN": "table",
          "ALTER COMMENT COLUMN": "table",
          "ALTER CLEAR COLUMN": "table",
          "ALTER RENAME COLUMN": "table",
          "ALTER MATERIALIZE COLUMN": "table",
        },
        "ALTER MODIFY COMMENT": "table",
        "ALTER INDEX": {
          "ALTER ORDER BY": "table",
          "ALTER SAMPLE BY": "table",
          "ALTER ADD INDEX": "table",
          "ALTER DROP INDEX": "table",
          "ALTER MATERIALIZE INDEX": "table",
          "ALTER CLEAR INDEX": "table",
        },
        "ALTER PROJECTION": {
          "ALTER ADD PROJECTION": "table",
          "ALTER DROP PROJECTION": "table",
          "ALTER MATERIALIZE PROJECTION": "table",
          "ALTER CLEAR PROJECTION": "table",
        },
        "ALTER CONSTRAINT": { "ALTER ADD CONSTRAINT": "table", "ALTER DROP CONSTRAINT": "table" },
        "ALTER TTL": "table",
        "ALTER MATERIALIZE TTL": "table",
        "ALTER REWRITE PARTS": "table",
        "ALTER SETTINGS": "table",
        "ALTER MOVE PARTITION": "table",
        "ALTER FETCH PARTITION": "table",
        "ALTER FREEZE PARTITION": "table",
      },
      "ALTER VIEW": { "ALTER VIEW MODIFY QUERY": "table" },
    },
    CREATE: {
      "CREATE DATABASE": "database",
      "CREATE TABLE": "table",
      "CREATE VIEW": "table",
      "CREATE DICTIONARY": "table",
      "CREATE TEMPORARY TABLE": "global",
      "CREATE FUNCTION": "global",
    },
    DROP: {
      "DROP DATABASE": "database",
      "DROP TABLE": "table",
      "DROP VIEW": "table",
      "DROP DICTIONARY": "table",
      "DROP FUNCTION": "global",
    },
    "UNDROP TABLE": "table",
    TRUNCATE: "table",
    OPTIMIZE: "table",
    "ACCESS MANAGEMENT": {
      "CREATE USER": "global",
      "ALTER USER": "global",
      "DROP USER": "global",
      "SET DEFINER": "global",
      "SHOW ACCESS": { "SHOW USERS": "global" },
    },
    SYSTEM: {
      "SYSTEM RELOAD": { "SYSTEM RELOAD DICTIONARY": "global" },
      "SYSTEM MERGES": "table",
      "SYSTEM FLUSH": { "SYSTEM FLUSH LOGS": "global" },
      "SYSTEM UNFREEZE": "global",
    },
    dictGet: "table",
    SOURCES: {
      FILE: { "READ ON FILE": "global", "WRITE ON FILE": "global" },
      URL: { "READ ON URL": "global", "WRITE ON URL": "global" },
      REMOTE: "global",
      S3: { "READ ON S3": "global", "WRITE ON S3": "global" },
    },
  },
} as const satisfies Tree;

type NamesIn<T> = T extends string ? never : { [Name in keyof T]: Name | NamesIn<T[Name]> }[keyof T];

export type Privilege = NamesIn<typeof TREE>;

/** A bit for each privilege that is not a group. The bits are never stored. */
export type Privileges = bigint;

interface Node {
  readonly name: Privilege;
  readonly bits: Privileges;
  readonly children: readonly Node[];
}

const nodes = new Map<string, Node>();
const byLevel: Record<Level, Privileges> = { global: 0n, database: 0n, table: 0n };

function index(name: string, below: Level | Tree): Node {
  const children = typeof below === "string" ? [] : Object.entries(below).map((entry) => index(...entry));
  const bits = children.reduce((all, child) => all | child.bits, 0n) || 1n << BigInt(nodes.size);
  if (typeof below === "string") byLevel[below] |= bits;
  const node = { name: name as Privilege, bits, children };
  nodes.set(name, node);
  return node;
}

const root = index("ALL", TREE.ALL);

/** A name that a later release stored has no bits, so it gives nothing. */
export function bitsOf(...names: readonly Privilege[]): Privileges {
  return names.reduce((all, name) => all | (nodes.get(name)?.bits ?? 0n), 0n);
}

/** What can be granted on such a thing. */
export function privilegesAt(level: Level): Privileges {
  const { database, table } = byLevel;
  return { global: root.bits, database: database | table, table }[level];
}

/** The fewest names that stand for the privileges at that level. */
export function namesOf(privileges: Privileges, level: Level, node = root): Privilege[] {
  const possible = node.bits & privilegesAt(level);
  if ((privileges & possible) === 0n) return [];
  const narrower = node.children.flatMap((child) => namesOf(privileges, level, child));
  return (privileges & possible) === possible && narrower.length !== 1 ? [node.name] : narrower;
}

const ALIASES: Readonly<Record<string, Privilege>> = {
  "ALL PRIVILEGES": "ALL",
  DICTGET: "dictGet",
  DICTHAS: "dictGet",
  "TRUNCATE TABLE": "TRUNCATE",
  "OPTIMIZE TABLE": "OPTIMIZE",
  "SHOW CREATE USER": "SHOW USERS",
  "MODIFY TTL": "ALTER TTL",
  "MODIFY ORDER BY": "ALTER ORDER BY",
  "MODIFY SAMPLE BY": "ALTER SAMPLE BY",
  "MODIFY SETTING": "ALTER SETTINGS",
  "SYSTEM STOP MERGES": "SYSTEM MERGES",
  "SYSTEM START MERGES": "SYSTEM MERGES",
  "SYSTEM RELOAD DICTIONARIES": "SYSTEM RELOAD DICTIONARY",
};

/** `written` is in capitals. ALTER and SYSTEM may be left out, as in `GRANT UPDATE`. */
export function privilegeNamed(written: string): Privilege | undefined {
  const found = ["", "ALTER ", "SYSTEM "].map((start) => nodes.get(start + written)).find(Boolean);
  return found?.name ?? ALIASES[written.replace(/^ALTER (?=MODIFY)/, "")];
}
