/** The little of S3's query strings and XML that we need. */
import { escaped } from "./s3-address.ts";

export type Query = Record<string, string | undefined>;

export function withQuery(url: URL, query: Query): URL {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escaped(value)}`,
  );
  return pairs.length > 0 ? new URL(`?${pairs.join("&")}`, url) : url;
}

export function partList(etags: readonly string[]): string {
  const parts = etags.map((etag, i) => `<Part><PartNumber>${i + 1}</PartNumber><ETag>${etag}</ETag></Part>`);
  return `<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`;
}

export function deletionList(keys: readonly string[]): string {
  const asText = (key: string): string => key.replace(/[&<>\r\n]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const objects = keys.map((key) => `<Object><Key>${asText(key)}</Key></Object>`);
  return `<Delete><Quiet>true</Quiet>${objects.join("")}</Delete>`;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The text of the first element of that name. */
export function element(xml: string, name: string): string | undefined {
  const text = new RegExp(`<${name}>([^<]*)</${name}>`).exec(xml)?.[1];
  return text?.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[0-9a-fA-F]+|\d+));/g, (_, entity, number) =>
    entity ? ENTITIES[entity] : String.fromCodePoint(Number(`0${number}`)),
  );
}

/** The XML inside each element of that name. */
export function elements(xml: string, name: string): string[] {
  return Array.from(xml.matchAll(new RegExp(`<${name}>(.*?)</${name}>`, "gs")), ([, inside]) => inside);
}
