import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** What each layer may import besides itself. `src/cli` and the entry points in `src/` may import all. */
const layers = {
  'src/model': [],
  'src/methods': ['model'],
  'src/formats': ['model'],
  'src/pictures': ['model'],
  'src/engine': ['model', 'formats', 'pictures'],
  'src/report': ['model', 'formats', 'engine'],
  'src/jobs': ['model', 'engine'],
  'src/server': ['model', 'formats', 'engine', 'report', 'jobs'],
  'src/client': ['model', 'formats', 'engine'],
  'src/page': ['model', 'methods', 'formats', 'engine', 'report'],
  services: ['model', 'methods', 'pictures', 'engine'],
};
const folders = [...Object.keys(layers).map((path) => path.replace('src/', '')), 'cli'];
const runsInBrowser = ['src/model', 'src/methods', 'src/page'];

function importDirection([layer, allowed]) {
  const forbidden = folders.filter((folder) => !allowed.includes(folder) && folder !== layer.replace('src/', ''));
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`, message: `${layer} may import: ${allowed.join(', ')}.` },
    { regex: '^(\\.\\./)+(src/)?(index|core|worker)\\.js$', message: 'Entry points are not imported.' },
  ];
  if (runsInBrowser.includes(layer)) {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: `${layer} also runs in a browser.` });
  }
  if (layer === 'src/model') patterns.push({ regex: '^[^.]', message: 'The model imports nothing.' });
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  if (allowed.includes('pictures')) {
    const message = 'Chart builders are slow to load: import() them where a picture is drawn.';
    patterns.push({ regex: '^(\\.\\./)+(src/)?pictures/', allowTypeImports: true, message });
  }
  return {
    files: [`${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
      'no-restricted-globals': runsInBrowser.includes(layer) ? ['error', 'process', 'Buffer'] : 'off',
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['{src,services,scripts,bench}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(layers).map(importDirection),
);
