// The approximations of Wichura (1988), "Algorithm AS 241: the percentage points of the normal distribution".
import { polynomial } from './polynomial.js';

const NEAR_TOP = [
  2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987, 13731.69376550946, 1971.5909503065513,
  133.14166789178438, 3.3871328727963665,
];
const NEAR_BOTTOM = [
  5226.495278852854, 28729.085735721943, 39307.89580009271, 21213.794301586597, 5394.196021424751, 687.1870074920579,
  42.31333070160091, 1,
];
const MIDDLE_TOP = [
  0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684, 3.6478483247632045,
  5.769497221460691, 4.630337846156546, 1.4234371107496835,
];
const MIDDLE_BOTTOM = [
  1.0507500716444169e-9, 0.0005475938084995345, 0.015198666563616457, 0.14810397642748008, 0.6897673349851,
  1.6763848301838038, 2.053191626637759, 1,
];
const FAR_TOP = [
  2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784, 0.026532189526576124, 0.29656057182850487,
  1.7848265399172913, 5.463784911164114, 6.657904643501103,
];
const FAR_BOTTOM = [
  2.0442631033899397e-15, 1.421511758316446e-7, 1.8463183175100548e-5, 0.0007868691311456133, 0.014875361290850615,
  0.1369298809227358, 0.599832206555888, 1,
];

/** The inverse of the standard normal distribution function. */
export function probit(p: number): number {
  const offset = p - 0.5;
  if (Math.abs(offset) <= 0.425) {
    const near = 0.180625 - offset * offset;
    return (offset * polynomial(NEAR_TOP, near)) / polynomial(NEAR_BOTTOM, near);
  }
  const depth = Math.sqrt(-Math.log(Math.min(p, 1 - p)));
  if (depth === Infinity) return offset * depth;
  const size =
    depth <= 5
      ? polynomial(MIDDLE_TOP, depth - 1.6) / polynomial(MIDDLE_BOTTOM, depth - 1.6)
      : polynomial(FAR_TOP, depth - 5) / polynomial(FAR_BOTTOM, depth - 5);
  return offset < 0 ? -size : size;
}

/** The x at which erfc(x) is the value, from 0 to 2. */
export function inverseErfc(value: number): number {
  return 0 - probit(value / 2) * Math.SQRT1_2;
}
