/**
 * The URL prefixes that queries may reach.
 *
 * Invariant: a URL passes only if it has a prefix's origin and lies at or under its path, whether or not the
 * server decodes escapes before it resolves the path. So paths are compared by whole segments, and one that
 * could climb once decoded never passes.
 */
import { fail } from "../../core/errors.ts";

export class AllowList {
  readonly #prefixes: readonly { origin: string; segments: readonly string[] }[];

  constructor(prefixes: readonly URL[]) {
    this.#prefixes = prefixes.map((url) => ({
      origin: url.origin,
      segments: segmentsOf(url.pathname.replace(/\/$/, "")),
    }));
  }

  /** `shown` stands for the URL in the message. */
  check(url: URL, shown = withoutSecrets(url)): void {
    const given = segmentsOf(url.pathname);
    const isListed = this.#prefixes.some(
      ({ origin, segments }) => origin === url.origin && segments.every((each, i) => each === given[i]),
    );
    if (!isListed || given.some(climbs)) refuse(shown);
  }
}

export function refuse(shown: string): never {
  fail("UNACCEPTABLE_URL", `${shown} is not under any prefix in GRANARY_SOURCES`);
}

/** Some servers take a backslash for a slash, and some drop what follows a semicolon. */
export function climbs(path: string): boolean {
  return /(^|[/\\])\.\.?($|[/\\;])/.test(path);
}

/** The message leaves the text out, since it may hold a password. */
export function parseUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  return fail("BAD_ARGUMENTS", "A source's address is not a valid http or https URL");
}

export function withoutSecrets({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** Escapes that are not UTF-8 stay as they are, and do not keep those of ASCII from being decoded. */
export function unescaped(text: string): string {
  return text.replace(/%[0-7][0-9a-f]|(%[89a-f][0-9a-f])+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function segmentsOf(pathname: string): string[] {
  return pathname.split("/").map(unescaped);
}
