/** Flattens JSON objects into paths. It remembers those that it has met, since documents mostly repeat them. */
import { byteStringToText } from "../../columns/bytes.ts";
import type { DataType, JsonType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { Kind } from "../../kernels/json.ts";
import type { Settings } from "../../settings/index.ts";
import { skipTest } from "../../sql/dynamic-types.ts";
import type { Json } from "../json/document.ts";
import { spanEquals } from "../text/ascii.ts";
import type { PathRoom } from "./path-room.ts";

/** Keys that are really data, such as ids, would otherwise fill the memory. */
const MOST_REMEMBERED = 20000;
const MOST_REMEMBERED_BYTES = 2 << 20;

export interface Path {
  /** A byte string. */
  readonly name: string;
  /** Its place among the typed paths, or -1. */
  readonly typed: number;
  readonly isSkipped: boolean;
  /** The members that the last object here had, in their order. */
  readonly members: { key: string; path: Path }[];
  /** The last document in which it had a value, and the last object in which it was an object. */
  valueIn: number;
  objectIn: number;
  /** What its earlier values were. They settle the type of a later one that could have several. */
  texts?: "strings" | "times";
  arrayType?: DataType;
}

export interface Leaf {
  readonly path: Path;
  readonly node: number;
}

export function duplicatePath(name: string): never {
  const path = byteStringToText(name);
  fail(
    "INCORRECT_DATA",
    `A JSON object has the path ${path} twice. To keep the first, set type_json_skip_duplicated_paths`,
  );
}

export class Flattener {
  readonly #type: JsonType;
  readonly #settings: Settings;
  readonly #room: PathRoom;
  readonly #isSkipped: (path: string) => boolean;
  readonly #paths = new Map<string, Path>();
  readonly #root: Path;
  #rememberedBytes = 0;
  /** Counts the objects that were entered. */
  #clock = 0;
  #document = 0;

  constructor(type: JsonType, settings: Settings, room: PathRoom) {
    this.#room = room;
    this.#type = type;
    this.#settings = settings;
    this.#isSkipped = skipTest(type, settings.type_json_use_partial_match_to_skip_paths_by_regexp);
    this.#root = this.#newPath("");
  }

  /** The values that are not null, sorted by path. */
  leaves(json: Json, object: number): Leaf[] {
    if (this.#paths.size > MOST_REMEMBERED || this.#rememberedBytes > MOST_REMEMBERED_BYTES) {
      this.#paths.clear();
      this.#rememberedBytes = 0;
      this.#root.members.length = 0;
    }
    const leaves: Leaf[] = [];
    this.#document = ++this.#clock;
    this.#walk(json, object, this.#root, leaves);
    return leaves.sort((a, b) => (a.path.name < b.path.name ? -1 : 1));
  }

  #walk(json: Json, object: number, parent: Path, leaves: Leaf[]): void {
    const visit = ++this.#clock;
    const children = json.children(object);
    this.#room.spend(children.length * parent.name.length);
    for (let i = 0; i < children.length; i++) {
      const node = children[i];
      const path = this.#member(json, json.keyOf(node), parent, i);
      if (path.isSkipped) continue;
      const hasValue = path.valueIn === this.#document;
      const isObject = json.kind(node) === Kind.Object && (path.typed < 0 || hasValue);
      if (isObject ? path.objectIn === visit : hasValue) {
        if (!this.#settings.type_json_skip_duplicated_paths) duplicatePath(path.name);
      } else if (isObject) {
        path.objectIn = visit;
        this.#walk(json, node, path, leaves);
      } else {
        path.valueIn = this.#document;
        if (json.kind(node) !== Kind.Null) leaves.push({ path, node });
      }
    }
  }

  #member(json: Json, keyNode: number, parent: Path, position: number): Path {
    const span = json.text(keyNode);
    const expected = parent.members[position];
    if (expected && spanEquals(span.bytes, span.start, span.end, expected.key)) return expected.path;
    const key = span.byteString();
    const step = this.#settings.json_type_escape_dots_in_keys ? key.replaceAll(".", "%2E") : key;
    const name = parent === this.#root ? step : `${parent.name}.${step}`;
    const path = this.#paths.get(name) ?? this.#newPath(name);
    this.#paths.set(name, path);
    parent.members[position] = { key, path };
    return path;
  }

  #newPath(name: string): Path {
    this.#rememberedBytes += name.length;
    const { typed } = this.#type;
    const leadsToTyped = typed.some(({ path }) => `${path}.`.startsWith(`${name}.`));
    return {
      name,
      typed: typed.findIndex(({ path }) => path === name),
      isSkipped: !leadsToTyped && this.#isSkipped(name),
      members: [],
      valueIn: 0,
      objectIn: 0,
      texts: undefined,
      arrayType: undefined,
    };
  }
}
