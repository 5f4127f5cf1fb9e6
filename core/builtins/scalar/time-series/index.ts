export { seriesDecomposeSTL, seriesOutliersDetectTukey, seriesPeriodDetectFFT } from "./analysis.ts";
export { timeSeriesFromGrid, timeSeriesRange } from "./grids.ts";
export {
  timeSeriesGroupToTags,
  timeSeriesIdToGroup,
  timeSeriesIdToTags,
  timeSeriesStoreTags,
} from "./tags.ts";
