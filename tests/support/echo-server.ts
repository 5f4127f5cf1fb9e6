/** The HTTP app on a real socket, in front of an engine whose answers the test writes. */
import { noProgress } from "../../core/query.ts";
import { applySettings, defaultSettings } from "../../core/settings/index.ts";
import { createApp } from "../../functions/http/app.ts";
import { zlibCodecs } from "../../functions/node/codecs.ts";
import { listen } from "../../functions/node/http-server.ts";
import { nativeZstd } from "../../functions/node/native-zstd.ts";

export async function* echo({ input }) {
  yield* typeof input === "string" ? [Buffer.from(input)] : input;
}

export async function startEchoServer(policy = { isLocal: true }) {
  const engine = {
    /** Gives the body of the result. */
    answer: echo,
    lastRequest: undefined,
    codecs: zlibCodecs(nativeZstd),
    memoryBytes: 16 << 20,
    async query(request) {
      engine.lastRequest = request;
      const format = { name: "TabSeparated", contentType: "text/tab-separated-values; charset=UTF-8" };
      const settings = applySettings(defaultSettings, Object.entries(request.settings ?? {}));
      return {
        format,
        settings,
        body: engine.answer(request),
        progress: { ...noProgress(), remoteTasks: 3 },
      };
    },
  };
  const { server, url } = await listen(createApp(engine, policy).fetch, 0);
  return { engine, url, stop: () => server.close().closeAllConnections() };
}
