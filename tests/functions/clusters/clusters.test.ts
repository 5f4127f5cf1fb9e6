import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { clustersOf } from "../../../functions/clusters/clusters.ts";

const SECRET = "hunter2";
const configured = (shard) => clustersOf({ GRANARY_CLUSTERS: JSON.stringify({ logs: [shard] }) });
const replicas = [{ url: "https://one.test", password: SECRET }];

async function serving(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("a shard has weight 1 and the user default, unless it says otherwise", () => {
  const [shard] = configured({ replicas }).get("logs");
  expect(shard).toMatchObject({
    weight: 1,
    isInternallyReplicated: false,
    replicas: [{ host: "one.test", port: 443, user: "default" }],
  });
  expect(JSON.stringify(shard)).not.toContain(SECRET);
  expect(clustersOf({}).size).toBe(0);
});

test.each([
  () => clustersOf({ GRANARY_CLUSTERS: `{"logs": ${SECRET}}` }),
  () => configured({ replicas: [] }),
  () => configured({ replicas, weight: 0 }),
  () => configured({ replicas, weight: 1.5 }),
  () => configured({ replicas, [SECRET]: 1 }),
  () => configured({ replicas: [`https://me:${SECRET}@one.test`] }),
  () => configured({ replicas: [{ url: `https://me:${SECRET}@one.test` }] }),
  () => configured({ replicas: [{ url: `https://one.test/?password=${SECRET}` }] }),
  () => configured({ replicas: [{ url: "ftp://one.test" }] }),
])("mistake %# is refused without being quoted", (read) => {
  expect(read).toThrow("GRANARY_CLUSTERS is wrong");
  expect(read).not.toThrow(SECRET);
});

test("a redirect is not followed, and what a stranger says is not repeated", async () => {
  let visits = 0;
  const location = await serving((_request, response) => response.end(String(++visits)));
  const url = await serving((request, response) =>
    response.writeHead(307, { location }).end(request.headers.authorization),
  );
  const [
    {
      replicas: [replica],
    },
  ] = configured({ replicas: [{ url, password: SECRET }] }).get("logs");
  const answer = Array.fromAsync(replica.send({ body: new Uint8Array(1) }, new AbortController().signal));
  await expect(answer).rejects.toMatchObject({
    kind: "NETWORK_ERROR",
    message: "The answer, with HTTP status 307, is not that of Granary",
  });
  expect(visits).toBe(0);
});
