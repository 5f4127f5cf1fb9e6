/**
 * Decides who sends a query. The administrator is checked here, at no cost in round trips, and any other user by
 * the engine. It fails closed: with no password for the administrator, only a local server answers at all.
 */
import { createHash, timingSafeEqual } from "node:crypto";
import { ADMINISTRATOR } from "../../core/access/access.ts";
import { refuseCredentials } from "../../core/access/passwords.ts";
import { decodeText, encodeText } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";
import type { Credentials } from "../../core/query.ts";
import { isNamedOrigin } from "./cors.ts";
import { headerText, type UrlParameters } from "./text.ts";

export interface AccessPolicy {
  /** The administrator's password. An empty one counts as none. */
  readonly password: string | undefined;
  /** The server listens on loopback alone, so it can do without a password. */
  readonly isLocal?: boolean;
  /** GRANARY_CORS_ORIGINS: the sites whose pages may send queries. */
  readonly corsOrigins?: string;
}

const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/** Gives what the engine still has to check, which is nothing for the administrator. */
export function checkAccess(
  request: Request,
  parameters: UrlParameters,
  policy: AccessPolicy,
): Credentials | undefined {
  if (!policy.password && !policy.isLocal)
    fail("AUTHENTICATION_FAILED", "This deployment refuses every query until GRANARY_PASSWORD is set");
  if (!policy.password) checkLocal(request.headers);
  const { user, password = "" } = credentialsOf(request.headers, parameters, policy);
  if (user && user !== ADMINISTRATOR) return { user, password };
  if (policy.password) checkPassword(password, policy.password);
  return undefined;
}

function checkPassword(password: string, expected: string): void {
  if (!password) fail("REQUIRED_PASSWORD", "Authentication failed: a password is required");
  // Digests have one length, so the time taken does not give away the password's.
  if (!timingSafeEqual(digest(password), digest(expected))) refuseCredentials();
}

function digest(text: string): Uint8Array {
  return createHash("sha256").update(encodeText(text)).digest();
}

function credentialsOf(
  headers: Headers,
  parameters: UrlParameters,
  policy: AccessPolicy,
): Partial<Credentials> {
  const user = headerText(headers, "X-ClickHouse-User") ?? parameters.get("user");
  const password = headerText(headers, "X-ClickHouse-Key") ?? parameters.get("password");
  if (password) return { user, password };

  const [, scheme = "", token = ""] = /^(\S+) +(.*)$/.exec(headerText(headers, "Authorization") ?? "") ?? [];
  if (scheme.toLowerCase() === "bearer") return { user, password: token };
  if (scheme.toLowerCase() !== "basic") return { user };
  // A browser that remembers Basic credentials also adds them to requests that other sites make.
  if (isFromAnotherSite(headers) && !isNamedOrigin(headers, policy.corsOrigins))
    fail("AUTHENTICATION_FAILED", "Requests from other sites are refused");
  const [name, ...rest] = decodeText(Buffer.from(token, "base64")).split(":");
  return { user: name || user, password: rest.join(":") };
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
