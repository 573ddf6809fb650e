import { expose } from 'comlink';
import { initialize, transform } from 'esbuild-wasm';
import wasmUrl from 'esbuild-wasm/esbuild.wasm?url';
import type { CompilerApi } from '../../worker-compiler.ts';
import { compile } from './compile.ts';

/** Set by the build: a compressed response does not tell its full length. */
declare const esbuildWasmBytes: number;

async function downloadWasm(onProgress: (fraction: number) => void): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);

  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      received += chunk.length;
      onProgress(received / esbuildWasmBytes);
      controller.enqueue(chunk);
    },
  });
  // Not every static host knows the type that streaming compilation insists on.
  const headers = { 'Content-Type': 'application/wasm' };
  return WebAssembly.compileStreaming(
    new Response(response.body.pipeThrough(counter), { headers }),
  );
}

expose({
  async start(onProgress) {
    await initialize({ wasmModule: await downloadWasm(onProgress), worker: false });
    // The first compile is by far the slowest; it should not count as the user's.
    await compile('[1].select((n: number) => n).dump()', transform);
  },
  async compile(code, options) {
    const began = performance.now();
    const compilation = await compile(code, transform, options);
    return { compilation, compileMs: performance.now() - began };
  },
} satisfies CompilerApi);
