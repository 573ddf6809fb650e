// Each language's runtime/main.ts calls this. It is bundled as a classic script, and run from a blob.
import type { RunRequest } from '../messages.ts';
import { prepareEnvironment } from './environment.ts';
import { evaluate } from './evaluate.ts';
import type { LanguageRuntime } from './language-runtime.ts';
import { type Host, run } from './run.ts';
import { warmUp } from './warm-up.ts';

function browserHost(port: MessagePort): Host {
  return {
    post: message => port.postMessage(message),
    evaluate,
    onUncaught(listener) {
      addEventListener('error', event => {
        event.preventDefault();
        listener(event.error ?? new Error(event.message), 'thrown');
      });
      addEventListener('unhandledrejection', event => {
        event.preventDefault();
        listener(event.reason, 'rejected');
      });
    },
  };
}

export function startWorker(runtime: LanguageRuntime): void {
  prepareEnvironment(runtime);
  addEventListener(
    'message',
    async ({ data: role, ports: [port] }) => {
      try {
        if (role === 'spare') await warmUp(runtime);
      } catch (error) {
        // Unlike a rejection, this reaches the frame, which tells the page.
        return reportError(error);
      }
      port.onmessage = ({ data }: MessageEvent<RunRequest>) =>
        void run(data, browserHost(port), runtime);
    },
    { once: true },
  );
}
