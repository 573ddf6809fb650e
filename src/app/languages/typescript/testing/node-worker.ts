import { startNodeWorker } from '../../../testing/node-worker.ts';
import { runtime } from '../runtime/runtime.ts';

startNodeWorker(runtime);
