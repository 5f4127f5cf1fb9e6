import type { PlainColumn } from "../../columns/column.ts";
import { columnOf } from "../../columns/convert.ts";
import type { MixedType } from "../../columns/dynamic-types.ts";
import { type DataType, Float64, type JsonType, Str } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { defaultSettings, type Settings } from "../../settings/index.ts";
import type { ArrayBuilder, Rows, ScalarBuilder, TupleBuilder } from "../text/builder.ts";
import type { Whole } from "../text/parse-number.ts";
import type { ParseOptions } from "../text/parse-scalar.ts";
import { ENCODED, TAGGED, tagOf, toMixed } from "./mixed.ts";
import { PathRoom } from "./path-room.ts";

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

/** Builds a Dynamic, a Variant or a JSON in the tuple that carries it. */
export class DynamicBuilder implements Rows {
  readonly kind = "dynamic";
  readonly type: MixedType | JsonType;
  readonly carrier: TupleBuilder;
  readonly options: ParseOptions;
  readonly pathRoom: PathRoom;

  constructor(type: MixedType | JsonType, carrier: TupleBuilder, options: ParseOptions) {
    this.type = type;
    this.carrier = carrier;
    this.options = options;
    this.pathRoom = options.pathRoom ?? new PathRoom();
  }

  beginDocument(): void {
    if (!this.options.pathRoom) this.pathRoom.clear();
  }

  get settings(): Settings {
    return this.options.settings ?? defaultSettings;
  }

  /** Of a JSON. */
  get entries(): { list: ArrayBuilder; paths: ScalarBuilder; values: DynamicBuilder } {
    const list = this.carrier.fields.at(-1) as ArrayBuilder;
    const [paths, values] = (list.elements as TupleBuilder).fields;
    return { list, paths: paths as ScalarBuilder, values: values as DynamicBuilder };
  }

  /** These three are for a Dynamic or a Variant. */
  addNumber(tag: number, value: Whole): void {
    const [tags, numbers, bytes] = this.carrier.fields;
    tags.add(tag);
    if (TAGGED[tag] === Float64) float[0] = value as number;
    numbers.add(TAGGED[tag] === Float64 ? floatBits[0] : value);
    bytes.add("");
  }

  addBytes(tag: number, source: Uint8Array, start: number, end: number): void {
    const [tags, numbers, bytes] = this.carrier.fields;
    tags.add(tag);
    numbers.add(0);
    (bytes as ScalarBuilder).tryText(source, start, end);
  }

  addTyped(type: DataType, value: Value): void {
    const tag = tagOf(type);
    if (tag === ENCODED) this.add(toMixed(type, columnOf(type, [value])).get(0));
    else if (TAGGED[tag] === Str) this.add([tag, 0, value]);
    else this.addNumber(tag, value as Whole);
  }

  add(value: Value): void {
    this.carrier.add(value);
  }

  addDefault(): void {
    this.carrier.addDefault();
  }

  truncate(rows: number): void {
    this.carrier.truncate(rows);
  }

  column(rows: number): PlainColumn {
    return this.carrier.column(rows);
  }
}
