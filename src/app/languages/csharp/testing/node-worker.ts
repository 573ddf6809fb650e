import { startNodeWorker } from '../../../testing/node-worker.ts';
import { runtime } from '../runtime/sandbox/runtime.ts';

/** Node cannot read a blob at once, so a test gives the bytes themselves. */
class FileReaderSync {
  readAsArrayBuffer = (bytes: Uint8Array) => bytes.slice().buffer;
}

Object.assign(globalThis, { FileReaderSync });
startNodeWorker(runtime);
