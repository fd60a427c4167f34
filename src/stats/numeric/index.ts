export { secondDerivative } from './differentiate.js';
export { integrateGauss, integrateRomberg, integrateSimpson } from './integrate.js';
export { cubicSpline, hermitePolynomial, lagrangePolynomial } from './interpolate.js';
export { rungeKutta } from './runge-kutta.js';
