// The sandbox's worker, for a Node thread.
import { prepareEnvironment } from '../sandbox/worker/environment.ts';
import { importUrl } from '../sandbox/worker/import-url.ts';
import { run } from '../sandbox/worker/run.ts';

const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
// Node's timers would keep the thread alive by themselves; a browser's worker simply stays.
parentPort!.on('message', () => {});

prepareEnvironment();
void run(workerData, {
  post: message => parentPort!.postMessage(message),
  evaluate: code => importUrl(`data:text/javascript,${encodeURIComponent(code)}`),
  onUncaught(listener) {
    process.on('uncaughtException', error => listener(error, 'thrown'));
    process.on('unhandledRejection', error => listener(error, 'rejected'));
  },
});
