/** Functions about where, and under what settings, a query runs. */
import { textToByteString } from "../../../columns/bytes.ts";
import { Bool, Float64, integer, Str, UInt32, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { isQuerySetting, type SettingName } from "../../../settings/index.ts";
import { type Binding, constantResult, type ScalarFunction } from "../function.ts";
import { textArgument } from "../time/arguments.ts";

/** The release whose behaviour Granary follows. */
const CLICKHOUSE_VERSION = "26.7.2.1";

export const version: ScalarFunction = {
  name: "version",
  anyCase: true,
  summary: "The ClickHouse release whose behaviour Granary follows.",
  examples: [["version()", CLICKHOUSE_VERSION]],
  arity: [0, 0],
  perQuery: true,
  bind: () => constantResult(Str, CLICKHOUSE_VERSION),
};

/** Clients frame Native blocks by it, so it must be one whose framing Granary writes in full. */
const PROTOCOL_REVISION = 54460;

export const revision: ScalarFunction = {
  name: "revision",
  summary: "The version of ClickHouse's protocol by which Granary frames Native blocks.",
  examples: [["revision()", String(PROTOCOL_REVISION)]],
  arity: [0, 0],
  perQuery: true,
  bind: () => constantResult(UInt32, PROTOCOL_REVISION),
};

export const currentDatabase: ScalarFunction = {
  name: "currentDatabase",
  aliases: ["DATABASE", "schema", "current_database"],
  summary: "The database in which tables are looked for when a query names none.",
  examples: [["currentDatabase()", "default"]],
  arity: [0, 0],
  perQuery: true,
  bind: ({ context }) => constantResult(Str, textToByteString(context.database)),
};

export const currentUser: ScalarFunction = {
  name: "currentUser",
  aliases: ["user", "current_user", "session_user"],
  summary: "The name of the user who runs the query.",
  examples: [["currentUser()", "default"]],
  arity: [0, 0],
  perQuery: true,
  bind: ({ context }) => constantResult(Str, textToByteString(context.access.user)),
};

export const queryID: ScalarFunction = {
  name: "queryID",
  aliases: ["query_id"],
  summary: "The id of the query: the one that its client gave, or else a random one.",
  examples: [["queryID() != ''", "1"]],
  arity: [0, 0],
  perQuery: true,
  bind: ({ context }) => constantResult(Str, textToByteString(context.queryId)),
};

export const hostName: ScalarFunction = {
  name: "hostName",
  aliases: ["hostname"],
  summary: "The name of the server. As no one machine runs a query, it is always `granary`.",
  examples: [["hostName()", "granary"]],
  arity: [0, 0],
  perQuery: true,
  bind: () => constantResult(Str, "granary"),
};

export const displayName: ScalarFunction = {
  ...hostName,
  name: "displayName",
  aliases: [],
  summary: "The name that clients show for the server, which is always `granary`.",
  examples: [["displayName()", "granary"]],
};

export const uptime: ScalarFunction = {
  name: "uptime",
  summary: "The seconds for which the server has run. As none runs between queries, it is always 0.",
  examples: [["uptime()", "0"]],
  arity: [0, 0],
  perQuery: true,
  bind: () => constantResult(UInt32, 0),
};

/** A number gets the type that it would have as a literal. */
function settingResult(value: string | number | boolean): Binding {
  if (typeof value === "boolean") return constantResult(Bool, Number(value));
  if (typeof value === "string") return constantResult(Str, textToByteString(value));
  if (!Number.isInteger(value)) return constantResult(Float64, value);
  const bits = ([8, 16, 32] as const).find((width) => value < 2 ** width);
  return bits ? constantResult(integer(bits, value < 0), value) : constantResult(UInt64, BigInt(value));
}

export const getSetting: ScalarFunction = {
  name: "getSetting",
  summary: "The value that a setting has for the query.",
  examples: [["getSetting('join_use_nulls')", "false"]],
  arity: [1, 1],
  perQuery: true,
  bind: (call) => {
    const [name, { settings }] = [textArgument(call, 0), call.context];
    if (!isQuerySetting(name)) fail("UNKNOWN_SETTING", `Unknown setting '${name}'`);
    if (!Object.hasOwn(settings, name))
      fail("NOT_IMPLEMENTED", `Setting ${name} has no effect here, so its value is not kept`);
    return settingResult(settings[name as SettingName]);
  },
};

/** In a SELECT from a distributed table, planning puts the real numbers in their place. */
export const shardFunctions = [
  [
    "shardNum",
    "The number of the shard that a row of a distributed table comes from, from 1. Elsewhere it is 0.",
  ],
  ["shardCount", "How many shards the distributed table of a SELECT has. Elsewhere it is 0."],
].map(
  ([name, summary]): ScalarFunction => ({
    name,
    summary,
    examples: [[`${name}()`, "0"]],
    arity: [0, 0],
    perQuery: true,
    bind: () => constantResult(UInt32, 0),
  }),
);
