// Static functions that an instance has as methods too, in groups that share a signature.

export const OPERATIONS = [
  'add',
  'subtract',
  'multiply',
  'divide',
  'dot',
  'pow',
  'exp',
  'log',
  'abs',
  'norm',
  'angle',
] as const;
export const CELL_FUNCTIONS = ['gammaln', 'gammafn', 'factorial', 'factorialln'] as const;
export const FILLERS = ['zeros', 'ones', 'rand', 'identity'] as const;
