export { type Loess, loess } from './loess.js';
export { type LogisticCoefficient, type LogisticRegression, logisticRegression } from './logistic.js';
export { pca, type PrincipalComponents } from './pca.js';
export { type PolynomialRegression, polynomialRegression } from './polynomial.js';
export type { Prediction } from './prediction.js';
export { type Coefficient, type LinearRegression, linearRegression } from './regression.js';
