import { invalidOperation } from '../../../../engine/host.ts';
import { AggregateError as ParallelError } from '../../../providers/parallel/aggregate-error.ts';
import { asParallel } from '../../../providers/parallel/parallel-query.ts';
import type { ParallelHost } from '../../../providers/parallel/plan.ts';
import { WorkerPool } from '../../../providers/parallel/scheduling/worker-pool.ts';
import { addOperator, defineMethod } from '../../worker/extensions.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { createEnvironment } from './environment.ts';
import { maxReports } from './report.ts';
import { createPoolHost, type PoolWorkerData, serveRequests } from './threads.ts';

function throwNestedQuery(): never {
  throw invalidOperation(
    'A parallel query cannot start inside a callback of another.',
    'The outer query keeps every core busy already. Leave out the inner asParallel().',
  );
}

async function installAsParallel(context: RunContext): Promise<void> {
  let reports = 0;
  const host: ParallelHost = {
    pool: new WorkerPool(createPoolHost(context)),
    environment: createEnvironment(context.request, context.program.code),
    onEnd(summary, site) {
      if (++reports > maxReports) return;
      context.report({ kind: 'parallel', position: context.locate(site)[0], ...summary });
    },
  };
  addOperator('asParallel', function () {
    return asParallel(this, host);
  });
  // A worker does not start while its parent is busy, as a snippet is from its first line.
  await host.pool.warmUp();
}

export async function install(context: RunContext, data?: PoolWorkerData): Promise<void> {
  // The editor knows one type of AggregateError, so JavaScript's own get the methods too.
  for (const name of ['flatten', 'handle'] as const) {
    defineMethod(AggregateError.prototype, name, ParallelError.prototype[name]);
  }
  if (data) {
    addOperator('asParallel', throwNestedQuery);
    serveRequests(context, data);
  } else if (context.program.uses.members.includes('asParallel')) {
    await installAsParallel(context);
  }
}
