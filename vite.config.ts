import react from '@vitejs/plugin-react';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { defineConfig } from 'vite';
import { compress } from './scripts/vite/compress.ts';
import { help } from './scripts/vite/help.ts';
import { csharpSignatures } from './scripts/vite/csharp-signatures.ts';
import { learning } from './scripts/vite/learning.ts';
import { offline } from './scripts/vite/offline.ts';
import { sandboxWorker } from './scripts/vite/sandbox-worker.ts';
import { scriptBundle } from './scripts/vite/script-bundle.ts';
import { snippetTypings } from './scripts/vite/typescript/typings.ts';

const { resolve } = createRequire(import.meta.url);
const esbuildWasm = resolve('esbuild-wasm/esbuild.wasm');
const monacoFolder = dirname(resolve('monaco-editor/editor.js'));
const rolldownOptions = {
  checks: { bundlerTimings: false },
  // Reads only the used modules of a library, and not its thousands of others.
  experimental: { lazyBarrel: true },
};

export default defineConfig(({ mode }) => ({
  // Relative, so that the app works under any path of any static host.
  base: './',
  plugins: [
    react(),
    scriptBundle(),
    sandboxWorker(),
    csharpSignatures(),
    learning(),
    help(),
    snippetTypings(),
    // `npm run build:quick` leaves out what only a release needs.
    mode !== 'quick' && [offline(), compress()],
  ],
  define: { esbuildWasmBytes: statSync(esbuildWasm).size },
  resolve: {
    // Monaco's exports map has no entry for style sheets.
    alias: [{ find: /^monaco-editor\/(.+\.css)$/, replacement: `${monacoFolder}/$1` }],
  },
  worker: { format: 'es', plugins: () => [csharpSignatures()], rolldownOptions },
  build: {
    outDir: 'dist/app',
    // Older targets would rewrite light-dark(), which the theme switch depends on.
    cssTarget: ['chrome123', 'firefox124', 'safari17.5'],
    // Monaco and TypeScript are large, and are loaded apart from the shell.
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    rolldownOptions,
  },
}));
