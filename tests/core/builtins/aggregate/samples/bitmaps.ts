const combinations = ["groupBitmapAnd", "groupBitmapOr", "groupBitmapXor"];
const bitmap = "bitmapBuild(arrayPushBack(a, 40))";

export const samples = [
  "groupBitmap(i)",
  ...combinations.map((name) => `${name}(${bitmap})`),
  ...combinations.map((name) => ({ call: `${name}State(${bitmap})`, shown: "arraySort(bitmapToArray(r))" })),
  "groupNumericIndexedVector(u, f)",
  "groupNumericIndexedVector('BSI', 6, 0)(u, i)",
];
