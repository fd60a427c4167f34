// The approximations of Cody (1969), "Rational Chebyshev approximations for the error function".
import { polynomial } from './polynomial.js';

const NEAR_TOP = [0.18577770618460315, 3.1611237438705655, 113.86415415105016, 377.485237685302, 3209.3775891384694];
const NEAR_BOTTOM = [1, 23.601290952344122, 244.02463793444417, 1282.6165260773723, 2844.236833439171];
const MIDDLE_TOP = [
  2.1531153547440383e-8, 0.5641884969886701, 8.883149794388377, 66.11919063714163, 298.6351381974001, 881.952221241769,
  1712.0476126340707, 2051.0783778260716, 1230.3393547979972,
];
const MIDDLE_BOTTOM = [
  1, 15.744926110709835, 117.6939508913125, 537.1811018620099, 1621.3895745666903, 3290.7992357334597,
  4362.619090143247, 3439.3676741437216, 1230.3393548037495,
];
const FAR_TOP = [
  0.016315387137302097, 0.30532663496123236, 0.36034489994980445, 0.12578172611122926, 0.016083785148742275,
  0.0006587491615298378,
];
const FAR_BOTTOM = [
  1, 2.568520192289822, 1.8729528499234673, 0.5279051029514285, 0.06051834131244132, 0.0023352049762686918,
];
const NEAR = 0.46875;

/** erfc(x) · exp(x²), for x ≥ NEAR. */
function scaledTail(x: number): number {
  if (x <= 4) return polynomial(MIDDLE_TOP, x) / polynomial(MIDDLE_BOTTOM, x);
  const inverse = 1 / (x * x);
  return (1 / Math.sqrt(Math.PI) - (inverse * polynomial(FAR_TOP, inverse)) / polynomial(FAR_BOTTOM, inverse)) / x;
}

/** The error function. */
export function erf(x: number): number {
  if (Math.abs(x) < NEAR) return (x * polynomial(NEAR_TOP, x * x)) / polynomial(NEAR_BOTTOM, x * x);
  return Math.sign(x) * (1 - Math.exp(-x * x) * scaledTail(Math.abs(x)));
}

function complement(x: number, square: number): number {
  if (Math.abs(x) < NEAR) return 1 - erf(x);
  const tail = Math.exp(-square) * scaledTail(Math.abs(x));
  return x < 0 ? 2 - tail : tail;
}

/** 1 − erf(x), accurate where it is tiny. */
export function erfc(x: number): number {
  return complement(x, x * x);
}

/** Φ(z), the standard normal distribution function. */
export function standardNormal(z: number): number {
  return complement(-z * Math.SQRT1_2, (z * z) / 2) / 2;
}

/** φ(z), the standard normal density. */
export function standardDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}
