/** Decides who may send a query. It fails closed: with no password, only a local server answers at all. */
import { createHash, timingSafeEqual } from "node:crypto";
import { decodeText, encodeText } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";
import { headerText, type UrlParameters } from "./text.ts";

export interface AccessPolicy {
  /** The administrator's password. An empty one counts as none. */
  readonly password: string | undefined;
  /** The server listens on loopback alone, so it can do without a password. */
  readonly isLocal?: boolean;
}

interface Credentials {
  readonly user?: string;
  readonly password?: string;
}

const ADMINISTRATOR = "default";
const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

export function checkAccess(request: Request, parameters: UrlParameters, policy: AccessPolicy): void {
  if (policy.password) checkCredentials(credentialsOf(request.headers, parameters), policy.password);
  else if (policy.isLocal) checkLocal(request.headers);
  else fail("AUTHENTICATION_FAILED", "This deployment refuses every query until GRANARY_PASSWORD is set");
}

function checkCredentials({ user, password }: Credentials, expected: string): void {
  if (!password) fail("REQUIRED_PASSWORD", "Authentication failed: a password is required");
  // Digests have one length, so the time taken does not give away the password's.
  const matches = timingSafeEqual(digest(password), digest(expected));
  if (!matches || (user || ADMINISTRATOR) !== ADMINISTRATOR) {
    fail("AUTHENTICATION_FAILED", "Authentication failed: the user name or the password is wrong");
  }
}

function digest(text: string): Uint8Array {
  return createHash("sha256").update(encodeText(text)).digest();
}

function credentialsOf(headers: Headers, parameters: UrlParameters): Credentials {
  const user = headerText(headers, "X-ClickHouse-User") ?? parameters.get("user");
  const password = headerText(headers, "X-ClickHouse-Key") ?? parameters.get("password");
  if (password) return { user, password };

  const [, scheme = "", token = ""] = /^(\S+) +(.*)$/.exec(headerText(headers, "Authorization") ?? "") ?? [];
  if (scheme.toLowerCase() === "bearer") return { user, password: token };
  if (scheme.toLowerCase() !== "basic") return {};
  // A browser that remembers Basic credentials also adds them to requests that other sites make.
  if (isFromAnotherSite(headers)) fail("AUTHENTICATION_FAILED", "Requests from other sites are refused");
  const [name, ...rest] = decodeText(Buffer.from(token, "base64")).split(":");
  return { user: name, password: rest.join(":") };
}

/** Any web page can make a browser call loopback, directly or by pointing its own name there. */
function checkLocal(headers: Headers): void {
  const host = headers.get("Host") ?? "";
  const origin = headers.get("Origin");
  const isSameOrigin = (origin === null || origin === `http://${host}`) && !isFromAnotherSite(headers);
  if (!LOOPBACK_HOST.test(host) || !isSameOrigin) {
    fail(
      "AUTHENTICATION_FAILED",
      "Without GRANARY_PASSWORD, only same-origin loopback requests are accepted",
    );
  }
}

function isFromAnotherSite(headers: Headers): boolean {
  const site = headers.get("Sec-Fetch-Site");
  return site !== null && site !== "same-origin" && site !== "none";
}
