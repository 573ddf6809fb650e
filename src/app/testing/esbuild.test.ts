import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

// vitest.config.ts puts one in the place of the other.
test('the native esbuild of the tests has the version that the app ships', () => {
  const require = createRequire(import.meta.url);
  expect(require('esbuild/package.json').version).toBe(
    require('esbuild-wasm/package.json').version,
  );
});
