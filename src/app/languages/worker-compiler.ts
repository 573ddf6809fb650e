import { proxy } from 'comlink';
import { create } from 'zustand';
import { isStackOverflow, tooDeepMessage } from '../program/depth-limit.ts';
import type { CompileError, CompileOptions, TimedCompilation } from '../program/program.ts';
import { WorkerClient } from '../workers/worker-client.ts';
import type { Compiler } from './language.ts';

/** What a compiler's worker exposes. */
export interface CompilerApi {
  start(onProgress: (fraction: number) => void): Promise<void>;
  compile(code: string, options: CompileOptions): Promise<TimedCompilation>;
}

/** How much has arrived of a compiler that is being downloaded, from 0 to 100. */
export const useCompilerDownload = create<{ percent?: number }>(() => ({}));

const notDownloaded = 'The compiler could not be downloaded. Check your connection.';

const notAllowed =
  "This site's Content Security Policy does not let the compiler start. Whoever hosts LINQ Lab must allow script-src 'unsafe-eval'.";

function describeCrash(error: unknown): CompileError {
  if (isStackOverflow(error)) return { kind: 'unsupported', message: tooDeepMessage };
  const message = `The compiler failed on this code. That is a fault of LINQ Lab, not of yours, and your code is safe. (${String(error)})`;
  return { kind: 'internal', message };
}

/** A compiler in a worker, started on first use and replaced after any failure. */
export class WorkerCompiler implements Compiler {
  readonly #createWorker: () => Worker;
  #loading: Promise<WorkerClient<CompilerApi>> | undefined;
  #loaded: WorkerClient<CompilerApi> | undefined;

  constructor(createWorker: () => Worker) {
    this.#createWorker = createWorker;
  }

  get isReady(): boolean {
    return this.#loaded !== undefined;
  }

  async load(): Promise<void> {
    await this.#connect();
  }

  async compile(code: string, options: CompileOptions): Promise<TimedCompilation> {
    const client = this.#loaded ?? (await this.#connect());
    try {
      return await client.call(api => api.compile(code, options));
    } catch (error) {
      // Other code crashed the worker while this waited its turn.
      if (client !== this.#loaded) return this.compile(code, options);
      // A compiler that has overflowed its stack may fail on every later text too.
      this.#discard(client);
      return { compilation: { ok: false, errors: [describeCrash(error)] }, compileMs: 0 };
    }
  }

  #connect(): Promise<WorkerClient<CompilerApi>> {
    return (this.#loading ??= this.#start());
  }

  async #start(): Promise<WorkerClient<CompilerApi>> {
    const client = new WorkerClient<CompilerApi>(this.#createWorker(), notDownloaded);
    let isLoading = true;
    const showProgress = (fraction: number): void => {
      // Progress travels on a channel of its own, so it can arrive after the end.
      if (isLoading) useCompilerDownload.setState({ percent: Math.round(fraction * 100) });
    };
    showProgress(0);
    try {
      await client.call(api => api.start(proxy(showProgress)));
      return (this.#loaded = client);
    } catch (cause) {
      this.#discard(client);
      const isForbidden = /Content.Security.Policy|\bCSP\b/i.test(String(cause));
      throw new Error(isForbidden ? notAllowed : notDownloaded, { cause });
    } finally {
      isLoading = false;
      useCompilerDownload.setState({ percent: undefined });
    }
  }

  #discard(client: WorkerClient<CompilerApi>): void {
    client.close();
    this.#loading = this.#loaded = undefined;
  }
}
