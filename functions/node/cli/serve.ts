import { createApp } from "../../http/app.ts";
import { listen } from "../http-server.ts";
import { openEngine } from "./connect.ts";
import { serverOptions, stopOnSignal } from "./server-process.ts";

export async function serve(args: string[]): Promise<void> {
  const { port, store } = serverOptions(args);
  const app = createApp(await openEngine(store), { password: process.env.GRANARY_PASSWORD, isLocal: true });
  const { url } = await listen(app.fetch, port);
  // There is nothing to flush: a write is in the store before it is acknowledged.
  stopOnSignal(() => {});
  console.log(`Granary is serving ${store} at ${url}`);
}
