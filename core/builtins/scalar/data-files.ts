/** Text files that users put in the bucket for functions to read. They are read anew by each query. */
import { byteStringOf, byteStringToText } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import type { Resource } from "../resources.ts";
import type { Call } from "./function.ts";

/** The folder of a database never has a dot in its name. */
export const DATA_PREFIX = "function.data/";
const EXTENSION = ".txt";
const MOST_FOLDER_BYTES = 16 << 20;

/** Gets the lines that are not blank, as byte strings, and the file's key for messages. */
type Parse<T> = (lines: string[], key: string) => T;

export interface DataFolder<T> extends Resource<ReadonlyMap<string, () => T>> {
  /** What a file holds. `name` is a byte string, without the extension. */
  read(call: Call, name: string): T;
}

/** A file is parsed only once a function asks for it. */
export function dataFolder<T>(folder: string, parse: Parse<T>): DataFolder<T> {
  const prefix = `${DATA_PREFIX}${folder}/`;
  const parser = (key: string, bytes: Uint8Array = new Uint8Array(0)): (() => T) => {
    let parsed: T | undefined;
    return () => {
      parsed ??= parse(
        byteStringOf(bytes)
          .split(/\r?\n/)
          .filter((line) => /[^ \t]/.test(line)),
        key,
      );
      return parsed;
    };
  };
  const resource: DataFolder<T> = {
    async load(store) {
      const files = (await store.list({ prefix })).filter(({ key }) => key.endsWith(EXTENSION));
      if (files.reduce((total, { size }) => total + size, 0) > MOST_FOLDER_BYTES) {
        fail("LIMIT_EXCEEDED", `The files under ${prefix} have more than ${MOST_FOLDER_BYTES} bytes`);
      }
      return new Map(
        await Promise.all(files.map(async ({ key }) => [key, parser(key, await store.get(key))] as const)),
      );
    },
    read({ name: caller, context }, name) {
      const key = prefix + byteStringToText(name) + EXTENSION;
      const file = context.resources.get(resource, caller).get(key);
      return file
        ? file()
        : fail("DICTIONARIES_WAS_NOT_LOADED", `Function ${caller} needs the object ${key} in the bucket`);
    },
  };
  return resource;
}

/** The groups of `pattern` in each line. `expected` completes "must be". */
export function fieldsOfLines(
  lines: readonly string[],
  key: string,
  pattern: RegExp,
  expected: string,
): string[][] {
  return lines.map(
    (line) =>
      pattern.exec(line)?.slice(1) ??
      fail(
        "INCORRECT_DATA",
        `Each line of ${key} must be ${expected}, but one is '${byteStringToText(line.slice(0, 80))}'`,
      ),
  );
}
