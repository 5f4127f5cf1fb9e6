/** Functions of a geobase: a tree of regions, each with a kind, a population and names. */

import { array, type DataType, Str, UInt8, UInt32 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { dataFolder, fieldsOfLines } from "../data-files.ts";
import { scalar } from "../declare.ts";
import type { Call, ScalarFunction } from "../function.ts";
import { constant, optional, Text, Whole } from "../parameters.ts";

interface Region {
  readonly id: number;
  readonly parent: number;
  readonly kind: number;
  readonly population: number;
}

const KINDS = { Continent: 1, Country: 3, District: 4, Area: 5, City: 6 };
const DEEPEST = 100;

const hierarchies = dataFolder("regions/hierarchy", (lines, key) => {
  const rows = fieldsOfLines(
    lines,
    key,
    /^(\d+)\t(-?\d+)\t(-?\d+)(?:\t(\d*))?$/,
    "an id, a parent's id, a kind and an optional population",
  );
  return new Map(
    rows.map((row): [number, Region] => {
      const [id, parent, kind, population] = row.map(Number);
      return [id, { id, parent, kind, population: Math.min(population || 0, 2 ** 32 - 1) }];
    }),
  );
});

const names = dataFolder(
  "regions/names",
  (lines, key) =>
    new Map(
      fieldsOfLines(lines, key, /^(\d+)\t(.*)$/, "an id and a name").map(([id, name]) => [Number(id), name]),
    ),
);

const Choice = optional(constant(Text));

/** Gives a region and all that it lies in, from the inside out. The geobase is named at `index`. */
function lineages(call: Call, index: number): (id: number) => Region[] {
  const regions = hierarchies.read(call, (call.args[index]?.constant as string) || "default");
  return (start) => {
    const lineage: Region[] = [];
    for (let id = start; id > 0; id = lineage[lineage.length - 1].parent) {
      if (lineage.length === DEEPEST)
        fail("INCORRECT_DATA", `Region ${start} has more than ${DEEPEST} ancestors`);
      lineage.push(regions.get(id) ?? { id, parent: 0, kind: 0, population: 0 });
    }
    return lineage;
  };
}

function ofLineage(
  name: string,
  summary: string,
  shown: string,
  returns: DataType,
  read: (lineage: Region[]) => Value,
): ScalarFunction {
  return scalar({
    name,
    summary: `${summary} The geobase, 'default' unless a second argument names another, is the object function.data/regions/hierarchy/NAME.txt.`,
    examples: [[`${name}(7)`, shown]],
    uses: [hierarchies],
    perQuery: true,
    args: [Whole, Choice],
    returns,
    prepare: (call) => {
      const lineageOf = lineages(call, 1);
      return (id) => read(lineageOf(id));
    },
  });
}

const ENCLOSING_SAMPLES = { Continent: "3", Country: "4", District: "5", Area: "6", City: "7" };

export const enclosing = (Object.keys(KINDS) as (keyof typeof KINDS)[]).map((title) =>
  ofLineage(
    `regionTo${title}`,
    `The ${title.toLowerCase()} (kind ${KINDS[title]}) that a region is or lies in, or 0.`,
    ENCLOSING_SAMPLES[title],
    UInt32,
    (lineage) => lineage.find(({ kind }) => kind === KINDS[title])?.id ?? 0,
  ),
);

export const regionToTopContinent = ofLineage(
  "regionToTopContinent",
  "The outermost continent that a region is or lies in, or 0.",
  "2",
  UInt32,
  (lineage) => lineage.findLast(({ kind }) => kind === KINDS.Continent)?.id ?? 0,
);

export const regionToPopulation = ofLineage(
  "regionToPopulation",
  "The population of a region, or else of the nearest one around it that has one, or 0.",
  "1200000",
  UInt32,
  (lineage) => lineage.find(({ population }) => population > 0)?.population ?? 0,
);

export const regionHierarchy = ofLineage(
  "regionHierarchy",
  "A region and all that it lies in. Each line of a geobase is an id, a parent's id, a kind and an optional population, between tabs.",
  "[7,6,5,4,3,2,1]",
  array(UInt32),
  (lineage) => lineage.map(({ id }) => id),
);

export const regionIn = scalar({
  name: "regionIn",
  summary: "Whether the first region is the second or lies in it. A third argument names the geobase.",
  examples: [["regionIn(7, 4), regionIn(4, 7)", "1\t0"]],
  uses: [hierarchies],
  perQuery: true,
  args: [Whole, Whole, Choice],
  returns: UInt8,
  prepare: (call) => {
    const lineageOf = lineages(call, 2);
    return (inner, outer) => Number(lineageOf(inner).some(({ id }) => id === outer));
  },
});

export const regionToName = scalar({
  name: "regionToName",
  summary:
    "A region's name in a language, 'ru' by default, or ''. Each line of the object function.data/regions/names/LANGUAGE.txt is an id, a tab and a name.",
  examples: [["regionToName(7, 'en')", "Milan"]],
  uses: [names],
  perQuery: true,
  args: [Whole, Choice],
  returns: Str,
  prepare: (call) => {
    const known = names.read(call, (call.args[1]?.constant as string) || "ru");
    return (id) => known.get(id) ?? "";
  },
});
