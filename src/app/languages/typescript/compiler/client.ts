import { create } from 'zustand';
import type { CompilerMessage, CompilerRequest, TimedCompilation } from './messages.ts';
import type { CompileOptions } from '../../../program/program.ts';

interface CompilerState {
  status: 'idle' | 'loading' | 'ready' | 'failed';
  /** How much of the compiler has been downloaded, from 0 to 100. */
  percent: number;
}

export const useCompiler = create<CompilerState>(() => ({ status: 'idle', percent: 0 }));

const waiting = new Map<number, (result: TimedCompilation) => void>();
let nextId = 0;
let loading: Promise<Worker> | undefined;
let loaded: Worker | undefined;

/** Starts the compiler's worker, unless it is there. After a failure, the next call tries again. */
export function loadCompiler(): Promise<Worker> {
  loading ??= new Promise((resolve, reject) => {
    useCompiler.setState({ status: 'loading', percent: 0 });
    const worker = new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' });

    const fail = (): void => {
      worker.terminate();
      loading = loaded = undefined;
      useCompiler.setState({ status: 'failed' });
      reject(new Error('The compiler could not be downloaded. Check your connection.'));
    };

    worker.onerror = fail;
    worker.onmessage = ({ data }: MessageEvent<CompilerMessage>) => {
      switch (data.type) {
        case 'progress':
          return useCompiler.setState({ percent: Math.round(data.fraction * 100) });
        case 'ready':
          loaded = worker;
          useCompiler.setState({ status: 'ready' });
          return resolve(worker);
        case 'failed':
          return fail();
        case 'compiled':
          waiting.get(data.id)?.(data);
          waiting.delete(data.id);
      }
    };
  });
  return loading;
}

export async function compileInWorker(
  source: string,
  options: CompileOptions,
): Promise<TimedCompilation> {
  const worker = loaded ?? (await loadCompiler());
  const request: CompilerRequest = { id: nextId++, source, options };
  worker.postMessage(request);
  return new Promise(resolve => waiting.set(request.id, resolve));
}
