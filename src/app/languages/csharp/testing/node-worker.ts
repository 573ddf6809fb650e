import { startNodeWorker } from '../../../testing/node-worker.ts';
import { runtime } from '../runtime/sandbox/runtime.ts';

startNodeWorker(runtime);
