/** Lets web pages of other origins send queries and read the answers. They still need credentials of their own. */
import type { MiddlewareHandler } from "hono";

const ANY = "*";
const PREFLIGHT_SECONDS = 86_400;
const EXPOSED = [
  "Summary",
  "Progress",
  "Query-Id",
  "Timezone",
  "Format",
  "Exception-Code",
  "Exception-Tag",
  "Server-Display-Name",
]
  .map((name) => `X-ClickHouse-${name}`)
  .join(", ");

/** Reads GRANARY_CORS_ORIGINS: origins with commas between them, or `*`. */
export function corsOrigins(variable = ""): string[] {
  const entries = variable.split(",").map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => (entry === ANY ? ANY : originOf(entry)));
}

/** Whether a request is from a site that the variable trusts by name, and not just through `*`. */
export function isNamedOrigin(headers: Headers, variable?: string): boolean {
  return corsOrigins(variable).some((origin) => origin !== ANY && origin === headers.get("Origin"));
}

function originOf(entry: string): string {
  const url = /^https?:\/\/[^/*?#@]+\/?$/i.test(entry) && URL.canParse(entry) ? new URL(entry) : undefined;
  if (url) return url.origin;
  throw new Error(`GRANARY_CORS_ORIGINS takes origins such as https://app.example.com, or *, not '${entry}'`);
}

export function cors(origins: readonly string[]): MiddlewareHandler {
  return async (context, next) => {
    const { req } = context;
    const origin = req.header("Origin") ?? "";
    const allowed = origins.find((each) => each === origin || each === ANY);
    if (allowed && req.method === "OPTIONS")
      context.res = preflight(req.header("Access-Control-Request-Headers"));
    else await next();
    // Changed in place: a copy of the response would lose what tells Workers not to compress it again.
    const { headers } = context.res;
    headers.append("Vary", "Origin");
    if (!allowed) return;
    headers.set("Access-Control-Allow-Origin", allowed);
    headers.set("Access-Control-Expose-Headers", EXPOSED);
  };
}

function preflight(requestedHeaders = ""): Response {
  const headers = {
    "Access-Control-Allow-Methods": "GET, HEAD, POST",
    "Access-Control-Allow-Headers": requestedHeaders,
    "Access-Control-Max-Age": String(PREFLIGHT_SECONDS),
  };
  return new Response(null, { status: 204, headers });
}
