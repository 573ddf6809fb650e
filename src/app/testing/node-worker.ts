// What `startWorker` does in a browser, for a Node thread.
import type { MessagePort } from 'node:worker_threads';
import type { RunRequest } from '../sandbox/messages.ts';
import { prepareEnvironment } from '../sandbox/worker/environment.ts';
import { evaluate } from '../sandbox/worker/evaluate.ts';
import { run } from '../sandbox/worker/run.ts';
import type { LanguageRuntime } from '../sandbox/worker/language-runtime.ts';

const threads = process.getBuiltinModule('node:worker_threads');
const parentPort = threads.parentPort!;
/** A thread that a parallel query starts has no request yet: it is sent a port, as in a browser. */
const { script, request } = threads.workerData as { script: string; request?: RunRequest };

/** As much of a browser's `Worker` as a parallel query uses. It always runs this same script. */
class NestedWorker {
  onerror?: ((event: Event) => void) | null;
  readonly #thread = new threads.Worker(script, { eval: true, workerData: { script } }).on(
    'error',
    () => this.onerror?.(new Event('error')),
  );

  postMessage(_message: null, [port]: MessagePort[]) {
    this.#thread.postMessage(port, [port]);
  }

  terminate() {
    void this.#thread.terminate();
  }
}

function start(request: RunRequest, port: MessagePort, runtime: LanguageRuntime) {
  void run(
    request,
    {
      post: message => port.postMessage(message),
      evaluate,
      onUncaught(listener) {
        process.on('uncaughtException', error => listener(error, 'thrown'));
        process.on('unhandledRejection', error => listener(error, 'rejected'));
      },
    },
    runtime,
  );
}

export function startNodeWorker(runtime: LanguageRuntime) {
  Object.assign(globalThis, { Worker: NestedWorker, location: { href: '' } });
  // Two cores on any machine, so that tests know how many workers there are.
  Object.defineProperty(globalThis, 'navigator', { value: { hardwareConcurrency: 2 } });
  prepareEnvironment(runtime);

  // Listening also keeps the thread alive, as a browser's worker simply stays.
  parentPort.on('message', (port: MessagePort) =>
    port.once('message', sent => start(sent, port, runtime)),
  );
  if (request) start(request, parentPort, runtime);
}
