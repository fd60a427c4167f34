import { buildMatrix } from './matrix.js';
import { addMultiple, divideInPlace, dotFrom, norm } from './vector.js';

/** The reflection I − weight·vvᵀ. The vector counts from `start` on, where it is 1. */
export interface Reflection {
  vector: Float64Array;
  start: number;
  weight: number;
  /** What the entry at `start` of the original vector is reflected to; those after it become 0. */
  image: number;
}

/** Overwrites `vector`, from `start` on, to make the reflection that clears its later entries (Householder 1958). */
export function makeReflection(vector: Float64Array, start: number): Reflection {
  const head = vector[start];
  const tail = vector.subarray(start + 1);
  const tailLength = norm(tail);
  vector[start] = 1;
  if (tailLength === 0) return { vector, start, weight: 0, image: head };
  // The sign is opposite to the head's, so that their difference does not cancel.
  const image = (head < 0 ? 1 : -1) * Math.hypot(head, tailLength);
  divideInPlace(tail, head - image);
  return { vector, start, weight: (image - head) / image, image };
}

export function reflect({ vector, start, weight }: Reflection, target: Float64Array): void {
  if (weight !== 0) addMultiple(target, vector, -weight * dotFrom(vector, target, start), start);
}

export interface Triangulation {
  /** R, whose diagonal may have either sign. */
  r: number[][];
  /** Multiplies a vector by Q, in place. */
  applyQ: (vector: Float64Array) => Float64Array;
  /** Multiplies a vector by Qᵀ, in place. */
  applyTransposedQ: (vector: Float64Array) => Float64Array;
}

/** Householder QR of a matrix given as columns, which it overwrites. */
export function triangulate(columns: Float64Array[]): Triangulation {
  const steps = Math.min(columns.length, columns[0]?.length ?? 0);
  const reflections: Reflection[] = [];
  for (let step = 0; step < steps; step++) {
    reflections.push(makeReflection(columns[step], step));
    for (let later = step + 1; later < columns.length; later++) reflect(reflections[step], columns[later]);
  }
  const applying = (sequence: Reflection[]) => (vector: Float64Array) => {
    for (const reflection of sequence) reflect(reflection, vector);
    return vector;
  };
  return {
    r: buildMatrix(steps, columns.length, (row, column) => {
      if (row === column) return reflections[row].image;
      return row < column ? columns[column][row] : 0;
    }),
    applyQ: applying([...reflections].reverse()),
    applyTransposedQ: applying(reflections),
  };
}
