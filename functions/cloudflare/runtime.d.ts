declare module "cloudflare:workers" {
  /** Keeps the current request alive for up to 30 seconds after its response. */
  export function waitUntil(work: Promise<unknown>): void;
}
