import { expect, test } from "vitest";
import { Dice } from "../../../../../core/builtins/scalar/random/dice.ts";

function seededDice() {
  let state = 20261220;
  const fill = (bytes) => {
    for (let i = 0; i < bytes.length; i++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      bytes[i] = state >>> 24;
    }
  };
  return new Dice({ fill });
}

const DRAWS = 10_000;

test.each([
  ["uniform", [], 1 / 2, 1 / 12],
  ["normal", [], 0, 1],
  ["exponential", [], 1, 1],
  ["gamma", [0.6], 0.6, 0.6],
  ["gamma", [40], 40, 40],
  ["binomial", [9, 0.3], 2.7, 1.89],
  ["binomial", [40, 0.9], 36, 3.6],
  ["binomial", [1e12, 0.5], 5e11, 2.5e11],
  ["poisson", [3], 3, 3],
  ["poisson", [17], 17, 17],
  ["poisson", [1e12], 1e12, 1e12],
])("%s%j has mean %d and variance %d", (method, parameters, mean, variance) => {
  const dice = seededDice();
  const deviations = Array.from(
    { length: DRAWS },
    () => (dice[method](...parameters) - mean) / Math.sqrt(variance),
  );
  expect(deviations.reduce((sum, each) => sum + each) / DRAWS).toBeCloseTo(0, 1);
  expect(Math.sqrt(deviations.reduce((sum, each) => sum + each ** 2, 0) / DRAWS)).toBeCloseTo(1, 1);
});
