/**
 * Distances on the Earth. ClickHouse approximates them, to about a part in 100,000, by interpolating in
 * tables. The same approximations are made here so that the answers agree.
 */
import { Float32, Float64 } from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import { MachineReal } from "../parameters.ts";

const DEGREE = Math.PI / 180;
/** Of the sphere with the same area as WGS 84, in metres. */
const RADIUS = 6371007.180918475;
/** Points fewer degrees of longitude apart than this are measured on a plane. */
const NEAR = 13;

/** The straight line between the values of `exact` at the two nearest multiples of `step`. */
function interpolated(exact: (x: number) => number, step: number, x: number): number {
  const index = Math.floor(x / step);
  const below = exact(index * step);
  return below + (exact((index + 1) * step) - below) * (x / step - index);
}

const wave = (exact: (x: number) => number, degrees: number): number =>
  interpolated(exact, Math.PI / 512, Math.abs(degrees) * DEGREE);

function arcsineOfRoot(x: number): number {
  if (x < 0.122) return Math.sqrt(x) * (1 + x / 6 + 0.075 * x ** 2 + (5 / 112) * x ** 3);
  const exact = (y: number): number => Math.asin(Math.sqrt(y));
  return x < 0.948 ? interpolated(exact, 1 / 512, x) : exact(x);
}

function degreesApart(a: number, b: number): number {
  const difference = Math.abs(a - b);
  return difference > 180 ? 360 - difference : difference;
}

interface Surface {
  readonly radius: number;
  /** The length of a degree of latitude, and of longitude, at a latitude in radians. */
  northward(latitude: number): number;
  eastward(latitude: number): number;
}

const sphere = (radius: number): Surface => ({
  radius,
  northward: () => radius * DEGREE,
  eastward: (latitude) => radius * DEGREE * Math.cos(latitude),
});

const ellipsoid: Surface = {
  radius: RADIUS,
  northward: (at) => 111132.09 - 566.05 * Math.cos(2 * at) + 1.2 * Math.cos(4 * at),
  eastward: (at) => 111415.13 * Math.cos(at) - 94.55 * Math.cos(3 * at) + 0.12 * Math.cos(5 * at),
};

function distanceOn(surface: Surface, lon1: number, lat1: number, lon2: number, lat2: number): number {
  const [north, east] = [degreesApart(lat1, lat2), degreesApart(lon1, lon2)];
  if (east < NEAR) {
    const squared = (length: (latitude: number) => number): number =>
      interpolated((latitude) => length(latitude) ** 2, Math.PI / 1024, ((lat1 + lat2) / 2) * DEGREE);
    return Math.sqrt(squared(surface.northward) * north ** 2 + squared(surface.eastward) * east ** 2);
  }
  const narrowing = wave(Math.cos, lat1) * wave(Math.cos, lat2);
  return (
    2 *
    surface.radius *
    arcsineOfRoot(wave(Math.sin, north / 2) ** 2 + narrowing * wave(Math.sin, east / 2) ** 2)
  );
}

const MEASURES = [
  { name: "greatCircleDistance", surface: sphere(RADIUS), wording: "metres on a sphere", sample: "111195" },
  { name: "geoDistance", surface: ellipsoid, wording: "metres on the WGS 84 ellipsoid", sample: "111321" },
  { name: "greatCircleAngle", surface: sphere(1 / DEGREE), wording: "degrees of arc", sample: "1" },
];

export const distances = MEASURES.map(({ name, surface, wording, sample }) =>
  scalar({
    name,
    summary: `The distance, in ${wording}, between two points that are each given as a longitude and a latitude.`,
    examples: [[`round(${name}(0., 0., 1., 0.))`, sample]],
    args: [MachineReal, MachineReal, MachineReal, MachineReal],
    returns: (types) => (types.some((type) => type.name === Float64.name) ? Float64 : Float32),
    row: (...coordinates) => distanceOn(surface, ...coordinates),
  }),
);
