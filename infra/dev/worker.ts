/** `npm run dev:worker`: the Worker bundle under Miniflare, configured from wrangler.toml. */
import { dirname, join, resolve } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { serverOptions, stopOnSignal } from "../../functions/node/cli/server-process.ts";
import { scheduleMaintenance } from "../../functions/node/maintenance.ts";
import { build, bundles, root } from "../build/build.ts";
import { offerHelp } from "../help.ts";
import { wranglerConfig } from "../wrangler-config.ts";

offerHelp(`Usage: GRANARY_PASSWORD=... npm run dev:worker [-- --port 8123 --store FOLDER]

Runs the Worker bundle under Miniflare on 127.0.0.1, with its R2 bucket in FOLDER: .wrangler/state by default.
GRANARY_ and AWS_ variables are passed on. No limit on memory or CPU applies.`);
const { port, store } = serverOptions(process.argv.slice(2), join(root, ".wrangler/state"));
if (store.includes("://")) throw new Error("The Worker keeps its R2 bucket in a folder: give one to --store");
await build();

const config = wranglerConfig();
const [bucket] = config.r2_buckets;
const [scanners] = config.durable_objects.bindings;
const folder = dirname(bundles.worker);
const variables = Object.entries(process.env).filter(([name]) => /^(GRANARY|AWS)_/.test(name));

const miniflare = new Miniflare(
  convertV4MiniflareOptions({
    host: "127.0.0.1",
    port,
    cf: false,
    resourcePersistencePath: resolve(store),
    name: config.name,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    modulesRoot: folder,
    modules: [
      { type: "ESModule", path: bundles.worker },
      { type: "CompiledWasm", path: join(folder, "kernels.wasm") },
      { type: "Data", path: join(folder, "console.bin") },
    ],
    bindings: Object.fromEntries(variables) as Record<string, string>,
    r2Buckets: { [bucket.binding]: bucket.bucket_name },
    durableObjects: { [scanners.name]: { className: scanners.class_name, useSQLite: true } },
  }),
);

const { origin } = await miniflare.ready;
scheduleMaintenance(async () => {
  const { outcome } = await (await miniflare.getWorker()).scheduled();
  if (outcome !== "ok") throw new Error(`The cron trigger ended with: ${outcome}`);
});
stopOnSignal(() => miniflare.dispose());
console.log(`The Granary Worker is serving ${store} at ${origin}`);
if (!process.env.GRANARY_PASSWORD) console.log("Set GRANARY_PASSWORD, or every query is refused.");
