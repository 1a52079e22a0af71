// The ten functions on the unit square of Renka and Brown, "Algorithm 792: accuracy tests of ACM algorithms for
// interpolation of scattered data in the plane". Each is written twice: in plain numbers, which is fast enough for
// millions of values, and in Taylor arithmetic, which gives its derivatives.
import { defineFunction, type TestFunction } from './sample.js';
import { Taylor } from './taylor.js';

const { cos, exp, sin, sqrt, tanh } = Math;

function planar(
  name: string,
  value: (x: number, y: number) => number,
  expansion: (x: Taylor, y: Taylor) => Taylor,
): TestFunction {
  return defineFunction(name, 2, (p, order) =>
    order[0] + order[1] === 0 ? value(p[0], p[1]) : Taylor.derivative(expansion, p[0], p[1], order[0], order[1]),
  );
}

/** (scale·t − shift)² */
function square(t: Taylor, scale: number, shift: number): Taylor {
  return t.times(scale).minus(shift).squared();
}

/** Franke's function with (9y + 1) in its second term raised to `power`. */
function frankeWith(name: string, power: 1 | 2): TestFunction {
  return planar(
    name,
    (x, y) =>
      0.75 * exp(-((9 * x - 2) ** 2 + (9 * y - 2) ** 2) / 4) +
      0.75 * exp(-((9 * x + 1) ** 2) / 49 - (power === 1 ? 9 * y + 1 : (9 * y + 1) ** 2) / 10) +
      0.5 * exp(-((9 * x - 7) ** 2 + (9 * y - 3) ** 2) / 4) -
      0.2 * exp(-((9 * x - 4) ** 2) - (9 * y - 7) ** 2),
    (x, y) => {
      const peak = (height: number, a: number, b: number, width: number): Taylor => {
        const distance = square(x, 9, a).plus(square(y, 9, b));
        return decay(distance, 1 / width).times(height);
      };
      const slope = power === 1 ? y.times(9).plus(1) : square(y, 9, -1);
      const ridge = decay(square(x, 9, -1), 1 / 49).times(decay(slope, 1 / 10));
      return [peak(0.75, 2, 2, 4), ridge.times(0.75), peak(0.5, 7, 3, 4), peak(-0.2, 4, 7, 1)].reduce((a, b) =>
        a.plus(b),
      );
    },
  );
}

/** e^(−rate·t) */
function decay(t: Taylor, rate: number): Taylor {
  return t.times(-rate).exp();
}

/** r² = (x − ½)² + (y − ½)² */
function radiusSquared(x: Taylor, y: Taylor): Taylor {
  return square(x, 1, 0.5).plus(square(y, 1, 0.5));
}

/** e^(−rate·r²)/3 */
function hill(name: string, rate: number): TestFunction {
  return planar(
    name,
    (x, y) => exp(-rate * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) / 3,
    (x, y) => decay(radiusSquared(x, y), rate).times(1 / 3),
  );
}

/** Function 1: two peaks and a dip on a slope. */
export const franke: TestFunction = frankeWith('franke', 1);

/** Franke's function with (9y + 1)² in place of (9y + 1), as many later papers print it. */
export const frankeSquared: TestFunction = frankeWith('franke-squared', 2);

/** Function 2: (tanh(9y − 9x) + 1)/9. */
export const cliff: TestFunction = planar(
  'cliff',
  (x, y) => (tanh(9 * y - 9 * x) + 1) / 9,
  (x, y) => {
    const halfStep = x.minus(y).times(18).logistic();
    return halfStep.times(2 / 9);
  },
);

/** Function 3: (1.25 + cos 5.4y)/(6 + 6(3x − 1)²). */
export const saddle: TestFunction = planar(
  'saddle',
  (x, y) => (1.25 + cos(5.4 * y)) / (6 + 6 * (3 * x - 1) ** 2),
  (x, y) => {
    const denominator = square(x, 3, 1).plus(1).times(6);
    return y.times(5.4).cos().plus(1.25).times(denominator.pow(-1));
  },
);

/** Function 4: e^(−81r²/16)/3, with r the distance from the centre. */
export const gentle: TestFunction = hill('gentle', 81 / 16);

/** Function 5: e^(−81r²/4)/3. */
export const steep: TestFunction = hill('steep', 81 / 4);

/** Function 6: √(64 − 81r²)/9 − ½. */
export const sphere: TestFunction = planar(
  'sphere',
  (x, y) => sqrt(64 - 81 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) / 9 - 0.5,
  (x, y) => {
    const height = radiusSquared(x, y).times(-81).plus(64).pow(0.5);
    return height.times(1 / 9).minus(0.5);
  },
);

/** Function 7: 2 cos 10x sin 10y + sin 10xy. */
export const trigonometric: TestFunction = planar(
  'trigonometric',
  (x, y) => 2 * cos(10 * x) * sin(10 * y) + sin(10 * x * y),
  (x, y) => x.times(10).cos().times(y.times(10).sin()).times(2).plus(x.times(y).times(10).sin()),
);

/** Function 8: g(x) + ¾g(y)(1 + g(x)), with g(t) = e^(−(5 − 10t)²/2). */
export const ridges: TestFunction = planar(
  'ridges',
  (x, y) => {
    const [gx, gy] = [x, y].map((t) => exp(-((5 - 10 * t) ** 2) / 2));
    return gx + 0.75 * gy * (1 + gx);
  },
  (x, y) => {
    const [gx, gy] = [x, y].map((t) => decay(square(t, 10, 5), 0.5));
    return gx.plus(gy.times(0.75).times(gx.plus(1)));
  },
);

/** Function 9: h(x)h(y), with h(t) = (20/3)³a²s⁵(a − 2s), a = e^((10 − 20t)/3) and s = 1/(1 + a). */
export const cloverleaf: TestFunction = planar(
  'cloverleaf',
  (x, y) => {
    const [hx, hy] = [x, y].map((t) => {
      const a = exp((10 - 20 * t) / 3);
      const s = 1 / (1 + a);
      return (20 / 3) ** 3 * a ** 2 * s ** 5 * (a - 2 * s);
    });
    return hx * hy;
  },
  (x, y) => {
    const [hx, hy] = [x, y].map((t) => {
      const exponent = t.minus(0.5).times(-20 / 3);
      const [a, s] = [exponent.exp(), exponent.logistic()];
      const shape = a.squared().times(s.pow(5));
      return shape.times(a.minus(s.times(2))).times((20 / 3) ** 3);
    });
    return hx.times(hy);
  },
);

/** Function 10: e^(−0.04ρ) cos 0.15ρ, with ρ² = (80x − 40)² + (90y − 45)². It has no derivatives at the centre. */
export const cosinePeak: TestFunction = planar(
  'cosine-peak',
  (x, y) => {
    const rho = sqrt((80 * x - 40) ** 2 + (90 * y - 45) ** 2);
    return exp(-0.04 * rho) * cos(0.15 * rho);
  },
  (x, y) => {
    const squared = square(x, 80, 40).plus(square(y, 90, 45));
    const rho = squared.pow(0.5);
    return decay(rho, 0.04).times(rho.times(0.15).cos());
  },
);

/** Functions 1 to 10, in order. */
export const testFunctions: readonly TestFunction[] = [
  franke,
  cliff,
  saddle,
  gentle,
  steep,
  sphere,
  trigonometric,
  ridges,
  cloverleaf,
  cosinePeak,
];
