import { NumberColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { array, type DataType, Float64, tuple, UInt8 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { caster } from "../../cast/cast.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { isMachineNumber } from "../operators/numeric.ts";

type Point = readonly [x: number, y: number];
type Ring = readonly Point[];
/** An outline and its holes. */
type Polygon = readonly Ring[];

/** A ray from a point inside crosses the ring an odd number of times. */
function ringHolds(ring: Ring, [x, y]: Point, onEdge: boolean): boolean {
  let isInside = false;
  for (let i = 0; i < ring.length; i++) {
    const [[ax, ay], [bx, by]] = [ring[i], ring[(i + 1) % ring.length]];
    const side = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    if (side === 0 && (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0) return onEdge;
    if (ay > y !== by > y && side > 0 === by > ay) isInside = !isInside;
  }
  return isInside;
}

function polygonHolds(rings: Polygon, point: Point): boolean {
  return (
    rings.length > 0 &&
    rings.every((ring, i) => (i === 0 ? ringHolds(ring, point, true) : !ringHolds(ring, point, false)))
  );
}

/** How many arrays deep the points of an argument lie, and its type with Float64 coordinates. */
function shapeOf(call: Call, index: number, type = call.args[index].type): [depth: number, type: DataType] {
  if (type.kind === "Array") {
    const [depth, element] = shapeOf(call, index, type.element);
    return [depth + 1, array(element)];
  }
  if (type.kind !== "Tuple" || !type.elements.every(isMachineNumber))
    badArgument(call, index, "made of points");
  if (type.elements.length !== 2)
    fail("BAD_ARGUMENTS", `A point has two coordinates, not ${type.elements.length}`);
  return [0, tuple([Float64, Float64])];
}

export const pointInPolygon: ScalarFunction = {
  name: "pointInPolygon",
  summary:
    "Tells whether a point is in a polygon or on its edge. The polygon is an array of points, and further ones are holes in it. Arrays of rings, and arrays of those, are polygons too.",
  examples: [["pointInPolygon((1, 1), [(0, 0), (4, 0), (0, 4)])", "1"]],
  arity: [2, Infinity],
  bind: (call) => {
    const shapes = call.args.map((_, i) => shapeOf(call, i));
    const depth = shapes[1][0];
    if (shapes[0][0] !== 0) badArgument(call, 0, "a point");
    for (let i = 1; i < shapes.length; i++) {
      if (shapes[i][0] !== depth || depth < 1 || depth > 3) badArgument(call, i, "a polygon");
    }
    const casts = shapes.map(([, type], i) => caster(call.args[i].type, type));
    const polygonsOf = (given: unknown[]): Polygon[] =>
      (depth === 1 ? [given] : given.flat(depth - 2)) as Polygon[];
    const run: Binding["run"] = (args) => {
      const [points, ...areas] = args.map((column, i) => valuesOf(casts[i](column)));
      const holds = (point: unknown, row: number): number =>
        Number(
          polygonsOf(areas.map((area) => area[row])).some((polygon) => polygonHolds(polygon, point as Point)),
        );
      return new NumberColumn(Uint8Array.from(points, holds));
    };
    return { type: UInt8, run };
  },
};
