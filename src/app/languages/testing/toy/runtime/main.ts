import { from } from '../../../../../engine/index.ts';
import { startNodeWorker } from '../../../../testing/node-worker.ts';

// In a browser this would be `startWorker`.
startNodeWorker({
  prepare() {},
  captureOptions: {},
  begin: ({ reporter }) => ({
    count: (name: string, rows: unknown[]) => reporter.dump(from(rows).count(), name),
  }),
});
