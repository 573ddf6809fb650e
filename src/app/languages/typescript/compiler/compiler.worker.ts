import { initialize, transform } from 'esbuild-wasm';
import wasmUrl from 'esbuild-wasm/esbuild.wasm?url';
import { compile } from './compile.ts';
import type { CompilerMessage, CompilerRequest } from './messages.ts';

/** Set by the build: a compressed response does not tell its full length. */
declare const esbuildWasmBytes: number;

const post = (message: CompilerMessage): void => postMessage(message);

async function downloadWasm(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);

  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      received += chunk.length;
      post({ type: 'progress', fraction: received / esbuildWasmBytes });
      controller.enqueue(chunk);
    },
  });
  // Not every static host knows the type that streaming compilation insists on.
  const headers = { 'Content-Type': 'application/wasm' };
  return WebAssembly.compileStreaming(
    new Response(response.body.pipeThrough(counter), { headers }),
  );
}

async function start(): Promise<void> {
  await initialize({ wasmModule: await downloadWasm(), worker: false });
  // The first compile is by far the slowest; it should not count as the user's.
  await compile('[1].select((n: number) => n).dump()', transform);
}

async function answer({ id, source, options }: CompilerRequest): Promise<void> {
  const began = performance.now();
  const compilation = await compile(source, transform, options).catch((error: unknown) => ({
    ok: false as const,
    errors: [{ message: `The compiler could not handle this code (${String(error)}).` }],
  }));
  post({ type: 'compiled', id, compilation, compileMs: performance.now() - began });
}

onmessage = ({ data }: MessageEvent<CompilerRequest>) => void answer(data);
start().then(
  () => post({ type: 'ready' }),
  () => post({ type: 'failed' }),
);
