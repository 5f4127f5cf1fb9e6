/** Works out which of a part's Parquet columns a JSON column, or some paths of one, must be read from. */
import type { Part } from "../../catalog/part.ts";
import type { Block } from "../../columns/block.ts";
import { carrierOf } from "../../columns/dynamic-types.ts";
import { type DataType, type JsonType, nullable } from "../../columns/types.ts";
import { TAGGED } from "../../formats/dynamic/mixed.ts";
import { type Selector, selects, typedIndex } from "../../formats/dynamic/subcolumns.ts";
import { sum } from "../../lists.ts";
import { leafCount } from "../../parquet/shape.ts";
import type { Codecs } from "../../runtime.ts";
import { PAGES, type Pages, pagesFromBlock, type SectionName } from "../index-format.ts";
import type { PartIndex } from "../index-reader.ts";
import type { Computation } from "../part-read.ts";
import type { Role } from "./assemble.ts";
import { directoryOf, type Listing, listingsIn, RARE, TYPED, UNLISTED } from "./directory.ts";

/** The bytes of a Dynamic, besides those of its value. */
const CARRIER_WIDTH = 13;

/** A JSON column that the part holds. Without a selector, all of it. */
export interface JsonOrigin {
  readonly id: number;
  readonly type: JsonType;
  readonly selector?: Selector;
}

/** How a column is come by, once the index is at hand. */
export type Located = { readonly width: number } & (
  | { readonly pages: Pages }
  | { readonly computation: Computation }
);

interface Input {
  readonly role: Role;
  readonly type: DataType;
  readonly width: number;
  readonly pages: Pages;
}

export function sectionsOfJson(part: Part, origin: JsonOrigin, codecs: Codecs): SectionName[] {
  return [[PAGES, origin.id], ...directoryFor(part, origin, codecs)];
}

function directoryFor(part: Part, { id, selector }: JsonOrigin, codecs: Codecs): SectionName[] {
  return directoryOf(part, id, selector?.takes === "value" ? selector.path : undefined, codecs);
}

/** `addInput` gives a further column a position in the read. */
export function locateJson(
  part: Part,
  origin: JsonOrigin,
  index: PartIndex,
  codecs: Codecs,
  addInput: (input: Located) => number,
): Located {
  const { id, type, selector } = origin;
  const isWanted = (path: string, tag: number): boolean =>
    !selector || tag === UNLISTED || selects(selector, path);
  const listings = directoryFor(part, origin, codecs).flatMap((name) =>
    listingsIn(index(...name) as Block, isWanted),
  );
  const inputs = inputsOf(type, listings, pagesFromBlock(index(PAGES, id) as Block));
  const typed =
    selector && inputs.find(({ role }) => "field" in role && role.field === typedIndex(type, selector));
  if (typed) return { width: typed.width, pages: typed.pages };

  const sources = inputs.map(({ type: own, pages }) => ({
    name: "",
    type: own,
    position: addInput({ width: 0, pages }),
  }));
  const whole = part.columns.find(([own]) => own === id)?.[1] ?? 0;
  return {
    width: selector ? CARRIER_WIDTH + sum(inputs.map(({ width }) => width)) : whole,
    computation: { assembly: { type, selector, roles: inputs.map(({ role }) => role) }, inputs: sources },
  };
}

function inputsOf(type: JsonType, listings: readonly Listing<Pages>[], carrier: Pages): Input[] {
  const fields = carrierOf(type).elements;
  const counts = fields.map(leafCount);
  const perLeaf = carrier.offsets.length / sum(counts);
  const ofField = (field: number, width: number): Input => {
    const start = perLeaf * sum(counts.slice(0, field));
    return {
      role: { field },
      type: fields[field],
      width,
      pages: slicePages(carrier, start, start + perLeaf * counts[field]),
    };
  };
  const isInMap = ({ tag }: Listing<Pages>): boolean => tag === RARE || tag === UNLISTED;
  const inMap = listings.find(isInMap);
  const others = listings
    .filter((listing) => !isInMap(listing))
    .map(
      ({ path, tag, width, pages }): Input =>
        tag === TYPED
          ? ofField(
              type.typed.findIndex((each) => each.path === path),
              width,
            )
          : { role: { path, tag }, type: nullable(TAGGED[tag]), width, pages },
    );
  return inMap ? [...others, ofField(type.typed.length, inMap.width)] : others;
}

function slicePages({ offsets, lengths, checksums, copies }: Pages, start: number, end: number): Pages {
  return {
    offsets: offsets.subarray(start, end),
    lengths: lengths.subarray(start, end),
    checksums: checksums.subarray(start, end),
    copies: copies.slice(start, end),
  };
}
