import { fourierTransform } from "../../../lazy-packages.cjs";

/**
 * The magnitudes of a series' discrete Fourier transform. Bluestein's identity turns a transform of any
 * length into a convolution, for which a power of two will do. Complex numbers take two places each.
 */
export function magnitudes(series: Float64Array): Float64Array {
  const length = series.length;
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const fft = new (fourierTransform())(size);
  const [signal, chirp, a, b] = [0, 1, 2, 3].map(() => new Float64Array(2 * size));
  for (const [i, value] of series.entries()) {
    const angle = (Math.PI * ((i * i) % (2 * length))) / length;
    const turn = [Math.cos(angle), Math.sin(angle)];
    signal.set([value * turn[0], -value * turn[1]], 2 * i);
    chirp.set(turn, 2 * i);
    chirp.set(turn, 2 * ((size - i) % size));
  }
  fft.transform(a, signal);
  fft.transform(b, chirp);
  for (let i = 0; i < 2 * size; i += 2)
    a.set([a[i] * b[i] - a[i + 1] * b[i + 1], a[i] * b[i + 1] + a[i + 1] * b[i]], i);
  fft.inverseTransform(b, a);
  return series.map((_, i) => Math.hypot(b[2 * i], b[2 * i + 1]));
}
