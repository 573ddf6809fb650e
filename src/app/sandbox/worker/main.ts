// The entry of the sandbox's worker. It is bundled as a classic script, and started from a blob.
import type { RunRequest } from '../messages.ts';
import { prepareEnvironment } from './environment.ts';
import { evaluate } from './evaluate.ts';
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

prepareEnvironment();
addEventListener(
  'message',
  async ({ data: role, ports: [port] }) => {
    if (role === 'spare') await warmUp();
    port.onmessage = ({ data }: MessageEvent<RunRequest>) => void run(data, browserHost(port));
  },
  { once: true },
);
