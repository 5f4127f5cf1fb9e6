/** Draws series in SVG, with axes and a read-out that follows the pointer. */
import { type ScaleLinear, scaleLinear, scaleUtc } from "d3-scale";
import { html, show, styled, svg } from "../dom.ts";
import type { ChartData, Point, Series } from "./series.ts";
import { shortNumber } from "./values.ts";

type Scale = ScaleLinear<number, number>;

const MARGIN = { top: 14, right: 24, bottom: 32, left: 60 };
const CHARACTER_PIXELS = 7;
const LONGEST_LABEL = 16;
const WIDEST_BAR = 56;

export function plot(data: ChartData, width: number, height: number): Element[] {
  const { kind, axis, series } = data;
  const points = series.flatMap((each) => each.points);
  const xRange = typeof axis === "string" ? extent(points.map(({ x }) => x)) : [-0.5, axis.length - 0.5];
  const x = scaleLinear(xRange, [MARGIN.left, width - MARGIN.right]);
  const heights = [...points.map((point) => point.y), ...(kind === "Bars" ? [0] : [])];
  const rules = Math.max(2, Math.floor(height / 60));
  const y = scaleLinear(extent(heights), [height - MARGIN.bottom, MARGIN.top]).nice(rules);
  const marks = series.map((each, i) =>
    svg("path", { class: `${kind.toLowerCase()} series-${i}`, d: outlineOf(each, i, data, x, y) }),
  );
  const xLabels = xTicks(axis, x).map(([at, label]) =>
    svg("text", { x: x(at), y: height - 10, "text-anchor": "middle" }, label),
  );
  const yLabels = numberTicks(y, rules).flatMap(([at, label]) => [
    svg("path", {
      class: at === 0 ? "rule zero" : "rule",
      d: `M${MARGIN.left} ${y(at)}H${width - MARGIN.right}`,
    }),
    svg("text", { x: MARGIN.left - 10, y: y(at) + 4, "text-anchor": "end" }, label),
  ]);
  const label = `${kind} of ${series.map(({ name }) => name).join(", ")}. The Table tab has the same values.`;
  const picture = svg(
    "svg",
    { width, height, role: "img", "aria-label": label },
    ...yLabels,
    ...xLabels,
    ...marks,
  );
  return [picture, readOut(picture, series, x, y)];
}

/** Of the finite ones. It is never a single value. */
function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((least, value) => Math.min(least, value), finite[0] ?? 0);
  const high = finite.reduce((most, value) => Math.max(most, value), low);
  return low < high ? [low, high] : [low - 1, high + 1];
}

function outlineOf(
  { points }: Series,
  index: number,
  { kind, series }: ChartData,
  x: Scale,
  y: Scale,
): string {
  const slot = Math.min(WIDEST_BAR, ((x(1) - x(0)) * 0.75) / series.length);
  const steps = points.map((point, i) => {
    if (!Number.isFinite(point.y)) return "";
    const [left, top] = [x(point.x), y(point.y).toFixed(1)];
    if (kind === "Bars")
      return `M${left + slot * (index - series.length / 2)} ${y(0)}V${top}h${slot * 0.94}V${y(0)}z`;
    // A missing value breaks a line. A stroke of no length is a dot.
    const isJoined = kind === "Lines" && Number.isFinite(points[i - 1]?.y);
    return isJoined ? `L${left.toFixed(1)} ${top}` : `M${left.toFixed(1)} ${top}h0`;
  });
  return steps.join("");
}

function numberTicks(scale: Scale, count: number): [number, string][] {
  const ticks = scale.ticks(count);
  const isShortEnough = ticks.every((tick) => Number(tick.toPrecision(3)) === tick);
  return ticks.map((tick) => [tick, isShortEnough ? shortNumber(tick) : scale.tickFormat(count)(tick)]);
}

function xTicks(axis: ChartData["axis"], x: Scale): [number, string][] {
  const room = x.range()[1] - x.range()[0];
  const count = Math.max(2, Math.floor(room / 110));
  if (axis === "number") return numberTicks(x, count);
  if (axis === "time") {
    const time = scaleUtc().domain(x.domain());
    return time.ticks(count).map((tick) => [Number(tick), time.tickFormat()(tick)]);
  }
  const labels = axis.map((label) =>
    label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label,
  );
  const widest = Math.max(...labels.map(({ length }) => length + 2)) * CHARACTER_PIXELS;
  const stride = Math.max(1, Math.ceil((labels.length * widest) / room));
  return labels.flatMap((label, i) => (i % stride === 0 ? [[i, label] as [number, string]] : []));
}

function readOut(picture: SVGSVGElement, series: readonly Series[], x: Scale, y: Scale): HTMLElement {
  const box = html("div", { class: "read-out", hidden: true });
  const cursor = picture.appendChild(svg("path", { class: "cursor" }));
  const nearestTo = (place: number, points: readonly Point[]): Point[] =>
    points.length > 0
      ? [points.reduce((a, b) => (Math.abs(b.x - place) < Math.abs(a.x - place) ? b : a))]
      : [];
  picture.addEventListener("pointermove", ({ clientX }) => {
    const { left, width } = picture.getBoundingClientRect();
    const place = x.invert(clientX - left);
    const candidates = series.map(({ points }) => nearestTo(place, points));
    const [nearest] = nearestTo(place, candidates.flat());
    if (!nearest) return;
    const lines = candidates.map(
      ([point], i) =>
        point?.x === nearest.x &&
        html("span", { class: `key series-${i}` }, series[i].name, html("b", {}, point.value)),
    );
    show(box, html("strong", {}, nearest.label), ...lines);
    box.hidden = false;
    const at = x(nearest.x);
    styled(box, { left: `${Math.max(0, at > width / 2 ? at - box.offsetWidth - 12 : at + 12)}px` });
    cursor.setAttribute("d", `M${at} ${y.range()[0]}V${y.range()[1]}`);
  });
  picture.addEventListener("pointerleave", () => {
    box.hidden = true;
    cursor.removeAttribute("d");
  });
  return box;
}
