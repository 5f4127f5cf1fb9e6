/** Every aggregate function and combinator. A family exports only functions and lists of them. */

import { Registry } from "../declaration.ts";
import { argMaxCombinator, argMinCombinator } from "./combinators/arg-extremes.ts";
import { arrayCombinator, forEachCombinator, mapCombinator } from "./combinators/containers.ts";
import { distinctCombinator } from "./combinators/distinct.ts";
import { orDefaultCombinator, orNullCombinator } from "./combinators/empty.ts";
import { ifCombinator } from "./combinators/if.ts";
import { resampleCombinator } from "./combinators/resample.ts";
import { stateCombinators } from "./combinators/states.ts";
import type { AggregateFunction, Combinator } from "./function.ts";
import * as arrays from "./functions/arrays.ts";
import * as association from "./functions/association.ts";
import * as bitmaps from "./functions/bitmaps.ts";
import * as bits from "./functions/bits.ts";
import * as funnels from "./functions/funnels.ts";
import * as hypotheses from "./functions/hypotheses.ts";
import * as indexedVector from "./functions/indexed-vector.ts";
import * as intervals from "./functions/intervals.ts";
import * as jsonPaths from "./functions/json-paths.ts";
import * as maps from "./functions/maps.ts";
import * as moving from "./functions/moving.ts";
import * as picks from "./functions/picks.ts";
import * as quantiles from "./functions/quantiles.ts";
import * as regression from "./functions/regression.ts";
import * as strings from "./functions/strings.ts";
import * as sums from "./functions/sums.ts";
import * as timeGrids from "./functions/time-grids.ts";
import * as timeSeries from "./functions/time-series.ts";
import * as top from "./functions/top.ts";
import * as trends from "./functions/trends.ts";
import * as uniq from "./functions/uniq.ts";
import * as uniqSketches from "./functions/uniq-sketches.ts";
import * as variance from "./functions/variance.ts";

type Family = Readonly<Record<string, AggregateFunction | readonly AggregateFunction[]>>;

export const aggregateFunctions = new Registry<AggregateFunction>(() => {
  const families: Family[] = [
    trends,
    timeSeries,
    timeGrids,
    regression,
    intervals,
    hypotheses,
    association,
    arrays,
    bitmaps,
    bits,
    funnels,
    indexedVector,
    jsonPaths,
    maps,
    moving,
    picks,
    quantiles,
    strings,
    sums,
    top,
    uniq,
    uniqSketches,
    variance,
  ];
  return families.flatMap((family) => Object.values(family).flat());
});

/** Tried in order, so a suffix must come before any other with which it ends. */
export const combinators: readonly Combinator[] = [
  ...[
    argMaxCombinator,
    argMinCombinator,
    arrayCombinator,
    distinctCombinator,
    forEachCombinator,
    ifCombinator,
  ],
  ...[mapCombinator, orDefaultCombinator, orNullCombinator, resampleCombinator, ...stateCombinators],
];
