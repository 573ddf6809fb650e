// The entry of the worker that runs TypeScript snippets.
import { startWorker } from '../../../sandbox/worker/start.ts';
import { runtime } from './runtime.ts';

startWorker(runtime);
