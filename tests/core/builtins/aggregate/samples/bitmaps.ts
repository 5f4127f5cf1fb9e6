const BITMAP = "bitmapBuild([g, u, 12])";

export const samples = [
  "groupBitmap(i)",
  ...["And", "Or", "Xor"].flatMap((operation) => [
    `groupBitmap${operation}(${BITMAP})`,
    { call: `groupBitmap${operation}State(${BITMAP})`, shown: "arraySort(bitmapToArray(r))" },
  ]),
  "groupNumericIndexedVector(u, i)",
];
