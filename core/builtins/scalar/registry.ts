/** Every scalar function. A family's index exports only functions and lists of them. */

import { Registry, unknownFunction } from "../declaration.ts";
import * as addresses from "./addresses/index.ts";
import * as arrays from "./arrays/index.ts";
import * as bitmaps from "./bitmaps/index.ts";
import * as containers from "./containers/index.ts";
import * as conversion from "./conversion/index.ts";
import * as dictionaries from "./dictionaries/index.ts";
import * as dynamic from "./dynamic/index.ts";
import * as encodings from "./encodings/index.ts";
import type { ScalarFunction } from "./function.ts";
import * as geo from "./geo/index.ts";
import * as hashes from "./hashes/index.ts";
import * as identifiers from "./identifiers/index.ts";
import * as json from "./json/index.ts";
import * as language from "./language/index.ts";
import * as maps from "./maps/index.ts";
import * as math from "./math/index.ts";
import * as misc from "./misc/index.ts";
import * as models from "./models/index.ts";
import * as operators from "./operators/index.ts";
import * as random from "./random/index.ts";
import * as regions from "./regions/index.ts";
import * as strings from "./strings/index.ts";
import * as time from "./time/index.ts";
import * as timeSeries from "./time-series/index.ts";
import * as timeWindows from "./time-windows/index.ts";
import * as tuples from "./tuples/index.ts";
import * as urls from "./urls/index.ts";
import * as vectors from "./vectors/index.ts";

type Family = Readonly<Record<string, ScalarFunction | readonly ScalarFunction[]>>;

export const scalarFunctions = new Registry<ScalarFunction>(() => {
  const families: Family[] = [
    timeWindows,
    timeSeries,
    regions,
    models,
    language,
    addresses,
    arrays,
    bitmaps,
    containers,
    conversion,
    dictionaries,
    dynamic,
    encodings,
    geo,
    hashes,
    identifiers,
    json,
    maps,
    math,
    misc,
    operators,
    random,
    strings,
    time,
    tuples,
    urls,
    vectors,
  ];
  return families.flatMap((family) => Object.values(family).flat());
});

export function scalarFunction(name: string): ScalarFunction {
  return scalarFunctions.find(name) ?? unknownFunction(name, "Function");
}
