/** Serves the console at /play. Its files hold no data, so they need no password. */
import type { Hono } from "hono";
import { decodeText } from "../../core/columns/bytes.ts";
import { type Archive, unpack } from "./archive.ts";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  css: "text/css; charset=UTF-8",
  js: "text/javascript; charset=UTF-8",
  svg: "image/svg+xml",
  woff2: "font/woff2",
  wasm: "application/wasm",
};

const COMMON_HEADERS = { "X-Content-Type-Options": "nosniff", "Referrer-Policy": "no-referrer" };

/** The editor makes a style sheet of its own, which the nonce admits. */
const pagePolicy = (nonce: string): string =>
  `default-src 'none'; script-src 'self'; style-src 'self' 'nonce-${nonce}'; img-src 'self'; font-src 'self'; ` +
  "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** A script's own policy holds only where it runs as a worker. The one that imports files runs the kernels. */
const ASSET_POLICY = "default-src 'none'; script-src 'wasm-unsafe-eval'; connect-src 'self'";

/** `load` gives the archive that the build made. It is not called until the console is asked for. */
export function withConsole(app: Hono, load: () => Promise<Uint8Array>): Hono {
  let loaded: Archive | undefined;
  async function archive(): Promise<Archive> {
    loaded ??= unpack(await load());
    return loaded;
  }

  app.get("/play", async () => {
    const { version, files } = await archive();
    const nonce = crypto.randomUUID();
    const page = decodeText(files.get("index.html") as Uint8Array);
    return new Response(page.replaceAll("{version}", version).replace("{nonce}", nonce), {
      headers: {
        ...COMMON_HEADERS,
        "Content-Type": "text/html; charset=UTF-8",
        "Content-Security-Policy": pagePolicy(nonce),
        "Cache-Control": "no-store",
      },
    });
  });

  app.get("/play/", (context) => context.redirect("../play"));

  app.get("/play/:version/:name", async (context) => {
    const { version, files } = await archive();
    const name = context.req.param("name");
    const [bytes, type] = [files.get(name), CONTENT_TYPES[name.slice(name.lastIndexOf(".") + 1)]];
    if (!bytes || !type || context.req.param("version") !== version) return context.notFound();
    return new Response(bytes, {
      headers: {
        ...COMMON_HEADERS,
        "Content-Type": type,
        "Content-Security-Policy": ASSET_POLICY,
        "Cache-Control": "public, max-age=31536000, immutable",
      },
    });
  });
  return app;
}
