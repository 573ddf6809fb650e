// The entry of the worker that runs C# snippets.
import { startWorker } from '../../../sandbox/worker/start.ts';
import { runtime } from './sandbox/runtime.ts';

startWorker(runtime);
