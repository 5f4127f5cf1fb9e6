/** What every command needs to reach a deployment. */

export interface Endpoint {
  /** Without the credentials. */
  readonly url: URL;
  readonly user: string;
  readonly password: string;
}

export function endpointOf(address: string): Endpoint {
  if (!/^https?:\/\//.test(address))
    throw new Error("--url takes an address that starts with http:// or https://");
  const url = new URL(address);
  const user = decodeURIComponent(url.username) || "default";
  const password = decodeURIComponent(url.password) || process.env.GRANARY_PASSWORD || "";
  url.username = url.password = "";
  return { url, user, password };
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

export async function reach(url: URL, init: RequestInit): Promise<Response> {
  try {
    // To be able to follow a redirect, fetch would keep a copy of all the data.
    return await fetch(url, { ...init, duplex: "half", redirect: "error" });
  } catch (thrown) {
    const { message } = ((thrown as Error).cause ?? thrown) as Error;
    throw new Error(`The request to ${url.origin} failed: ${message}`);
  }
}
