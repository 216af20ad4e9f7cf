import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** A layer may import only from the layers before it. */
const LAYERS =
  'problems pso scenario flight landscape teaching check study lessons workers state ui/kit ui/views ui/screens ui/shell cli'.split(
    ' ',
  );
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf('workers'));

/** Engines round these differently, and a swarm amplifies the last bit. */
const INEXACT_MATH =
  'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log2 log10 log1p pow hypot cbrt random';
const EXACT_HINT = 'Differs between engines: use problems/exactMath.';

const importRule = (layer, index) => {
  const patterns = LAYERS.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later.replace('ui/', '(ui/)?')}/`,
    message: `${layer}/ may not import from ${later}/.`,
  }));
  if (['ui/kit', 'ui/views'].includes(layer))
    patterns.push({
      regex: '/state/|^zustand',
      message: 'A view is a function of its props: hand it what it shows.',
    });
  if (layer.startsWith('ui/'))
    patterns.push({
      regex: '/session$',
      importNames: ['patchViews'],
      message: 'Call a named action from state/.',
    });
  if (PORTABLE.includes(layer))
    patterns.push({ regex: '^(react|zustand|node:)', message: `${layer}/ runs in a worker and in Node.` });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
};

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error', 'no-undef': 'off' } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  { files: ['src/ui/**'], ...reactHooks.configs.flat.recommended },
  LAYERS.map(importRule),
  {
    files: PORTABLE.map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'navigator', 'process'],
    },
  },
  {
    files: ['src/{problems,pso,scenario}/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...INEXACT_MATH.split(' ').map((property) => ({ object: 'Math', property, message: EXACT_HINT })),
      ],
      'no-restricted-syntax': ['error', { selector: '[operator=/^\\*\\*/]', message: EXACT_HINT }],
    },
  },
);
