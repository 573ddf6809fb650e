import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import ts from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', '**/testing/**', 'e2e/**'];

const forbidImports = (files, regex, message) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

/** The folders of src/app. Each may import only from the rows below its own. */
const layers = [
  ['shell'],
  ['learn', 'panels'],
  ['editor', 'run', 'offline'],
  ['files'],
  ['workspace'],
  ['languages'],
  ['sandbox'],
  ['providers'],
  ['content', 'state'],
  ['program'],
  ['data', 'ui', 'workers'],
];

const layerZones = layers.flatMap((row, index) =>
  row.map(folder => ({
    target: `src/app/${folder}`,
    from: 'src/app',
    except: [folder, 'styles', ...layers.slice(index + 1).flat()],
    message: 'Import only from a lower layer: see docs/contributing/architecture.md.',
  })),
);

const languageFolders = readdirSync(new URL('src/app/languages', import.meta.url), {
  withFileTypes: true,
})
  .filter(entry => entry.isDirectory())
  .map(entry => entry.name);

/** Only the registry imports from a language's folder. */
const languageZones = languageFolders.map(folder => ({
  target: [
    `src/app/!(languages)/**`,
    'src/app/*',
    `src/app/languages/!(${folder}|registry.ts){,/**}`,
  ],
  from: `src/app/languages/${folder}`,
  message: 'Reach a language through the registry.',
}));

const engineZone = {
  target: ['src/app', 'src/dump'],
  from: 'src/engine',
  except: ['index.ts', 'host.ts', 'xml/index.ts', 'xml/host.ts'],
  message: 'Reach the engine through its entry points.',
};

export default defineConfig(
  // Snippets use the playground's globals and query syntax; a test type-checks them instead.
  globalIgnores(['dist', 'test-results', 'playwright-report', 'public/samples']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Overloads mirror .NET's, so that signature help lists the same ones.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...layerZones, ...languageZones, engineZone] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclarator > Identifier.id[name=/^[A-Z][A-Z0-9]*_[A-Z0-9_]+$/]',
          message: 'Constants are camelCase, like other variables.',
        },
      ],
    },
  },
  forbidImports(['src/engine/**'], '/(app|dump)/|^react', 'The engine stands alone.'),
  forbidImports(['src/dump/**'], '/app/', 'The dump may import the engine, never the app.'),
  forbidImports(
    ['src/dump/snapshot/**'],
    '/(app|view)/|^react',
    'Snapshots are taken in a worker, without React or the app.',
  ),
);
