/** The type of JSON values that are not strings at the top of a row. What fits no one type stays JSON text. */
import { array, Bool, type DataType, Nothing, Str, tuple } from "../../../core/columns/types.ts";
import { orNull } from "../../../core/formats/infer/unite.ts";
import { NOT_FINITE } from "./numbers.ts";
import { type Cell, Literal } from "./rows.ts";
import { NumberTally } from "./tallies.ts";

/** An object with more keys than this is a dictionary, not a record. */
const MOST_MEMBERS = 256;

type Kind = "text" | "bool" | "number" | "array" | "object";

export class JsonShape {
  count = 0;
  #kind?: Kind;
  #hasNulls = false;
  #hasNotFinite = false;
  readonly #numbers = new NumberTally();
  #items?: JsonShape;
  readonly #members = new Map<string, JsonShape>();

  add(cell: Cell): void {
    this.count++;
    if (cell === null) {
      this.#hasNulls = true;
      return;
    }
    const kind = kindOf(cell);
    this.#kind = (this.#kind ?? kind) === kind ? kind : "text";
    if (this.#kind === "number") this.#addNumber((cell as Literal).text);
    else if (this.#kind === "array") this.#addItems(cell as Cell[]);
    else if (this.#kind === "object") this.#addMembers(cell as Map<string, Cell>);
  }

  /** `places` is how often a value could have been given. */
  type(places = this.count): DataType {
    const type = this.#presentType(places);
    return this.#hasNulls || this.count < places ? orNull(type) : type;
  }

  #addNumber(text: string): void {
    if (NOT_FINITE.test(text)) this.#hasNotFinite = true;
    else this.#numbers.add(text, text, 0);
  }

  #addItems(items: readonly Cell[]): void {
    this.#items ??= new JsonShape();
    for (const item of items) this.#items.add(item);
  }

  #addMembers(members: ReadonlyMap<string, Cell>): void {
    for (const [key, cell] of members) {
      if (!this.#members.has(key)) this.#members.set(key, new JsonShape());
      this.#members.get(key)?.add(cell);
    }
    if (this.#members.size <= MOST_MEMBERS && !members.has("")) return;
    this.#kind = "text";
    this.#members.clear();
  }

  #presentType(places: number): DataType {
    if (this.#kind === undefined) return Nothing;
    if (this.#kind === "bool") return Bool;
    if (this.#kind === "number") return this.#numbers.type(this.#hasNotFinite) ?? Str;
    if (this.#kind === "array") return array(this.#items?.type() ?? Nothing);
    if (this.#kind === "text" || this.#members.size === 0) return Str;
    const types = Array.from(this.#members.values(), (member) => member.type(places));
    return tuple(types, [...this.#members.keys()]);
  }
}

function kindOf(cell: NonNullable<Cell>): Kind {
  if (typeof cell === "string") return "text";
  if (cell instanceof Literal) return cell.text === "true" || cell.text === "false" ? "bool" : "number";
  return Array.isArray(cell) ? "array" : "object";
}
