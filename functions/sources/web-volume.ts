/** Files on web servers. A key is a whole URL. */
import { textToByteString } from "../../core/columns/bytes.ts";
import { QueryError } from "../../core/errors.ts";
import { StoreError } from "../../core/store/object-store.ts";
import type { Volume } from "../../core/store/sources.ts";
import { type AllowList, parseUrl, unescaped, withoutSecrets } from "./allow-list.ts";
import { type Connection, contentsOf, isEncoded, mayPass, rangeHeader, send, versionOf } from "./requests.ts";

export function webVolume(pattern: string, allowed: AllowList, signal: AbortSignal): Volume {
  const get = async (key: string, headers: Record<string, string>): Promise<Response> => {
    const url = parseUrl(key);
    allowed.check(url);
    const response = await send(
      url,
      { method: "GET", headers },
      { allowed, signal, authorize: basicAuth(url) },
    );
    if (response.ok || response.status === 416) return response;
    await response.body?.cancel();
    const message = `${withoutSecrets(url)} answered with HTTP status ${response.status}`;
    throw mayPass(response)
      ? new StoreError(message, true)
      : new QueryError("RECEIVED_ERROR_FROM_REMOTE_IO_SERVER", message);
  };
  return {
    pattern,
    // Not HEAD, which a presigned URL refuses, and which does not show whether ranges work.
    async stat(key) {
      const response = await get(key, rangeHeader({ offset: 0, length: 1 }));
      await response.body?.cancel();
      const { status, headers } = response;
      const total =
        status === 200 ? headers.get("content-length") : headers.get("content-range")?.split("/")[1];
      const size = status === 416 ? 0 : /^\d+$/.test(total ?? "") ? Number(total) : undefined;
      const path = unescaped(parseUrl(key).pathname);
      return {
        key,
        path,
        size,
        hasRanges: status === 206 && size !== undefined && !isEncoded(response),
        ...versionOf(response),
      };
    },
    read: async (file, range) => contentsOf(await get(file.key, rangeHeader(range)), file, range, signal),
  };
}

function basicAuth({ username, password }: URL): Connection["authorize"] {
  if (!username && !password) return undefined;
  const authorization = `Basic ${btoa(textToByteString(unescaped(`${username}:${password}`)))}`;
  return async (_url, { headers }) => ({ ...headers, authorization });
}
