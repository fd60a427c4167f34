import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BASE = ['cache', 'stats', 'messages', 'options', 'values'];

/** Each folder of src/, and the only other folders that it may import. */
const LAYERS = {
  cache: [],
  stats: [],
  messages: [],
  values: [],
  options: ['messages', 'values'],
  codebook: ['messages'],
  table: BASE,
  csv: [...BASE, 'table'],
  formats: [...BASE, 'table', 'csv'],
  analysis: [...BASE, 'table'],
  view: [...BASE, 'table', 'query', 'link'],
  query: [...BASE, 'table'],
  link: [...BASE, 'table', 'query'],
  sql: [...BASE, 'table', 'query'],
  geo: BASE,
  chart: [...BASE, 'table', 'query', 'link', 'geo'],
};

const folder = (name) => ({
  regex: `^\\.{1,2}/(.*/)?${name}/`,
  message: `Imports run one way: see docs/architecture.md.`,
});
const LIT = { regex: '^(lit|@lit)(/|$)', message: 'src/ runs without a DOM.' };
const PAPA = { regex: '^papaparse$', message: 'Use src/csv/papa.ts.' };
const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const NODE = [folder('render'), { regex: '^node:', message: 'Only render/ may need Node.js.' }];
const aboveSource = [folder('components'), folder('compat'), LIT, ...NODE];
const outOfReach = (layer) => Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));

export default typescript.config(
  { ignores: ['**/dist', 'storybook-static', 'bench/.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{src,components,compat,render}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Lit calls a template's listeners with the host as `this`.
      '@typescript-eslint/unbound-method': 'off',
      // Error messages show whatever value they were given.
      '@typescript-eslint/no-base-to-string': 'off',
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['components/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
  },
  {
    files: ['{src,render}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'customElements'] },
  },
  forbid(['src/*.ts'], [...aboveSource, PAPA]),
  Object.keys(LAYERS).map((layer) =>
    forbid([`src/${layer}/**/*.ts`], [...aboveSource, PAPA, ...outOfReach(layer).map(folder)]),
  ),
  forbid(['src/csv/papa.ts'], [...aboveSource, ...outOfReach('csv').map(folder)]),
  forbid(['components/**/*.ts'], [folder('compat'), PAPA, ...NODE]),
  forbid(['compat/**/*.ts'], NODE),
  forbid(['render/**/*.ts'], [folder('compat'), PAPA]),
  // A module's interface can take on a mapped type only by extending it.
  {
    files: ['examples/**/*.d.ts'],
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
  },
);
