export { cholesky } from './cholesky.js';
export { type Eigensystem, symmetricEigen, tridiagonalize } from './eigen.js';
export { solveIteratively } from './iterative.js';
export { lu, type LuFactors } from './lu.js';
export {
  addMatrices,
  type Matrix,
  multiplyMatrices,
  outerProduct,
  scaleMatrix,
  subtractMatrices,
  transposeMatrix,
} from './matrix.js';
export { leastSquares, qr } from './qr.js';
export { determinant, inverse, solve } from './solve.js';
export { svd } from './svd.js';
export { solveLowerTriangular, solveUpperTriangular } from './triangular.js';
export { angleBetween, dot, norm } from './vector.js';
