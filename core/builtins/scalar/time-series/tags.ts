/** A query can remember the tags of its time series, and carry only their ids until it shows them. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { eachRow } from "../../../columns/convert.ts";
import {
  array,
  baseType,
  type DataType,
  innerTypes,
  isString,
  Str,
  tuple,
  UInt64,
} from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import type { Resource } from "../../resources.ts";
import { bindRows, scalar } from "../declare.ts";
import type { Call, ScalarFunction } from "../function.ts";
import { type Parameter, Whole } from "../parameters.ts";

type Tag = readonly [name: string | null, value: string | null];

const MOST_BYTES = 64 << 20;
const BYTES_PER_ENTRY = 64;

/** A group is the number of a distinct set of tags. Group 0 has none. */
class TagSets {
  readonly #sets: Tag[][] = [[]];
  readonly #groupsOfSets = new Map([["[]", 0]]);
  readonly #groupsOfIds = new Map<Value, number>();
  #bytes = 0;

  store(id: Value, given: readonly Tag[]): void {
    const group = this.#groupFor(normalized(given));
    const known = this.#groupsOfIds.get(id);
    if (known === undefined) this.#charge(BYTES_PER_ENTRY);
    else if (known !== group) fail("BAD_ARGUMENTS", "A time series was given two different sets of tags");
    this.#groupsOfIds.set(id, group);
  }

  groupOf(id: Value): number {
    return (
      this.#groupsOfIds.get(id) ??
      fail("BAD_ARGUMENTS", "This query has stored no tags for the id of a time series")
    );
  }

  tagsOf(group: number): Tag[] {
    return (
      this.#sets[group] ?? fail("BAD_ARGUMENTS", `This query has no group of tags with the number ${group}`)
    );
  }

  #groupFor(tags: Tag[]): number {
    const key = JSON.stringify(tags);
    if (!this.#groupsOfSets.has(key)) {
      this.#charge(2 * key.length + BYTES_PER_ENTRY * (1 + tags.length));
      this.#groupsOfSets.set(key, this.#sets.push(tags) - 1);
    }
    return this.#groupsOfSets.get(key) as number;
  }

  #charge(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > MOST_BYTES)
      fail("MEMORY_LIMIT_EXCEEDED", `The stored tags have more than ${MOST_BYTES} bytes`);
  }
}

/** In order, without repeats and without tags that have no value. */
function normalized(given: readonly Tag[]): Tag[] {
  const values = new Map<string, string>();
  for (const [name, value] of given) {
    if (!name || !value) continue;
    if ((values.get(name) ?? value) !== value)
      fail("BAD_ARGUMENTS", `The tag ${byteStringToText(name)} has two values`);
    values.set(name, value);
  }
  return [...values].sort(compareValues);
}

const tagSets: Resource<TagSets> = { isState: true, load: async () => new TagSets() };
const setsOf = ({ name, context }: Call): TagSets => context.resources.get(tagSets, name);
const traits = { uses: [tagSets], volatile: true };

const isTagText = (type: DataType): boolean => isString(baseType(type)) || baseType(type).kind === "Nothing";

function isTagList(type: DataType): boolean {
  if (baseType(type).kind === "Nothing" || type.name === "Array(Nothing)") return true;
  const pair = innerTypes(type.kind === "Array" ? type.element : type);
  return type.kind !== "Tuple" && pair.length === 2 && pair.every(isTagText);
}

const Id: Parameter<Value> = {
  expected: "a UInt64, a UInt128, a UUID or a FixedString(16)",
  accepts: (type) => ["UInt64", "UInt128", "UUID", "FixedString(16)"].includes(baseType(type).name),
};
const TagList: Parameter<Value> = { expected: "an array of pairs of strings, or a map", accepts: isTagList };
const TagText: Parameter<Value> = { expected: "a string", accepts: isTagText };

const tagsType = array(tuple([Str, Str]));
const STORED = "timeSeriesStoreTags(toUInt64(7), [('job', 'api')], 'dc', 'north')";
const SHOWN = "[('dc','north'),('job','api')]";

export const timeSeriesStoreTags: ScalarFunction = {
  ...traits,
  name: "timeSeriesStoreTags",
  summary:
    "Remembers the tags of a time series for the rest of the query, and gives its id. Further tags follow the array as names and values.",
  examples: [[STORED, "7"]],
  arity: [2, Infinity],
  seesNulls: true,
  bind(call) {
    if (call.args.length % 2)
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${call.name} needs a value for each tag's name`);
    const sets = setsOf(call);
    return bindRows(call, {
      args: [Id, TagList, ...call.args.slice(2).map(() => TagText)],
      returns: call.args[0].type,
      row: (id, listed, ...more) => {
        const separate = eachRow(more.length / 2, (i) => more.slice(2 * i, 2 * i + 2));
        if (id !== null) sets.store(id, [...((listed ?? []) as Value[]), ...separate] as unknown as Tag[]);
        return id;
      },
    });
  },
};

export const timeSeriesIdToTags = scalar({
  ...traits,
  name: "timeSeriesIdToTags",
  summary: "The tags that timeSeriesStoreTags was given for an id, in order of name.",
  examples: [[`timeSeriesIdToTags(${STORED})`, SHOWN]],
  args: [Id],
  returns: tagsType,
  prepare: (call) => (id) => setsOf(call).tagsOf(setsOf(call).groupOf(id)),
});

export const timeSeriesIdToGroup = scalar({
  ...traits,
  name: "timeSeriesIdToGroup",
  aliases: ["timeSeriesIdToTagsGroup"],
  summary: "A number that the time series with the same tags share within a query.",
  examples: [[`timeSeriesIdToGroup(${STORED})`, "1"]],
  args: [Id],
  returns: UInt64,
  prepare: (call) => (id) => setsOf(call).groupOf(id),
});

export const timeSeriesGroupToTags = scalar({
  ...traits,
  name: "timeSeriesGroupToTags",
  aliases: ["timeSeriesTagsGroupToTags"],
  summary: "The tags for a number that timeSeriesIdToGroup gave.",
  examples: [[`timeSeriesGroupToTags(timeSeriesIdToGroup(${STORED}))`, SHOWN]],
  args: [Whole],
  returns: tagsType,
  prepare: (call) => (group) => setsOf(call).tagsOf(group),
});
