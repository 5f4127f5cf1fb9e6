/** Real ClickHouse and DuckDB, in process. They are installed here on first use. */
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

process.env.TZ = "UTC";
process.env.AWS_EC2_METADATA_DISABLED = "true";

export function install(name) {
  const folder = import.meta.dirname;
  // Not `npm ci`, which refuses a lock file that lacks the binaries of some other platform.
  if (!existsSync(join(folder, "node_modules", name)))
    execSync("npm install --no-save", { cwd: folder, stdio: "inherit" });
}

function load(name) {
  install(name);
  return createRequire(import.meta.url)(name);
}

/** Only one may be open at a time. */
export function openClickHouse() {
  const session = new (load("chdb").Session)();
  async function query(sql, format = "TabSeparated") {
    try {
      return Buffer.from((await session.queryAsync(sql, { format })).bytes());
    } catch (error) {
      // A failed query leaves its header in front of the next one's output.
      await session.queryAsync("SELECT 1");
      throw Object.assign(error, {
        code: error.clickhouseCode ?? Number(/Code: (\d+)/.exec(error.message)?.[1]),
      });
    }
  }
  return { query, close: () => session.close() };
}

export async function openDuckDb() {
  const offline = { autoinstall_known_extensions: "false", autoload_known_extensions: "false" };
  const instance = await load("@duckdb/node-api").DuckDBInstance.create(":memory:", offline);
  const connection = await instance.connect();
  return {
    query: async (sql) => (await connection.runAndReadAll(sql)).getRowsJson(),
    close: () => instance.closeSync(),
  };
}
