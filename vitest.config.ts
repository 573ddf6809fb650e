import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The same version, built as a native program. The WebAssembly one takes a second to start.
    alias: { 'esbuild-wasm': 'esbuild' },
    include: ['{src,scripts,bench}/**/*.test.{ts,tsx}'],
    typecheck: {
      enabled: true,
      include: ['src/engine/**/*.test-d.ts'],
      tsconfig: 'src/engine/testing/tsconfig.json',
    },
    // Generous, because some tests start a compiler, and none of them measures time.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
