import { expect, test } from "vitest";
import { curveOf } from "../../../src/solver/curves/machine.js";
import { CachedCurve } from "../../../src/trade-off/budget/cached-curve.js";

test("it searches once for each time weight, and not at all for time weights past a known bound", () => {
  let calls = 0;
  const power = (s) => {
    calls++;
    return s * s;
  };
  const curve = new CachedCurve(curveOf("machine", { power, minSpeed: 1, maxSpeed: 3 }));
  // On s² the best speed is the square root of the time weight.
  for (const [timeWeight, speed, searches] of [
    [4, 2, true],
    [4, 2, false],
    [0.5, 1, true],
    [0.1, 1, false],
    [16, 3, true],
    [99, 3, false],
    [2.25, 1.5, true],
    [6.25, 2.5, true],
  ]) {
    calls = 0;
    expect(curve.best(timeWeight).speed).toBeCloseTo(speed, 9);
    expect(calls > 0, `timeWeight ${timeWeight}`).toBe(searches);
  }
});
