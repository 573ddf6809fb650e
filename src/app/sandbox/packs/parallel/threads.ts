// A pool worker is a sandbox worker like the snippet's own, so a callback finds there all that a
// snippet has. It runs an empty program, and then takes requests on a port of their own.
import type { Reply, Request } from '../../../providers/parallel/protocol.ts';
import type { PoolHost } from '../../../providers/parallel/scheduling/worker-pool.ts';
import { serve } from '../../../providers/parallel/worker/serve.ts';
import type { RunRequest, WorkerMessage } from '../../messages.ts';
import type { PackName } from '../../../program/program.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { createEnvironment } from './environment.ts';
import { createOutputForwarder } from './forward-output.ts';

/** The data of this pack in a pool worker. In the snippet's worker it has none. */
export interface PoolWorkerData {
  requests: MessagePort;
  /** The snippet's module, to find the place of a function in. */
  code: string;
}

/** Replies share a port with outputs, so that what a callback logs comes before its result. */
type PoolMessage = WorkerMessage | { type: 'reply'; reply: Reply };

/** They hold the user's data, which a callback gets by capturing it. */
const unsentPacks: PackName[] = ['files', 'sql'];

function requestFor({ program, packs, allowNetwork }: RunRequest, port: MessagePort): RunRequest {
  const data: PoolWorkerData = { requests: port, code: program.code };
  return {
    program: { ...program, code: '', uses: { ...program.uses, globals: [] } },
    packs: packs
      .filter(({ name }) => !unsentPacks.includes(name))
      .map(pack => (pack.name === 'parallel' ? { ...pack, data } : pack)),
    allowNetwork,
    raisedLimits: {},
  };
}

function workerFailure(): Error {
  return Object.assign(new Error('A worker of the parallel query could not start, or crashed.'), {
    hint: 'Try fewer workers, with withDegreeOfParallelism, or leave out asParallel().',
  });
}

export function createPoolHost(context: RunContext): PoolHost {
  return {
    cores: navigator.hardwareConcurrency || 2,
    keepAlive: work => context.activity.track(work),
    start(onReply, onCrash) {
      const worker = new Worker(location.href);
      const [messages, requests] = [new MessageChannel(), new MessageChannel()];
      const forwardOutput = createOutputForwarder(context);
      worker.onerror = event => {
        event.preventDefault();
        onCrash(workerFailure());
      };
      messages.port1.onmessage = ({ data }: MessageEvent<PoolMessage>) =>
        data.type === 'reply' ? onReply(data.reply) : forwardOutput(data);
      worker.postMessage(null, [messages.port2]);
      messages.port1.postMessage(requestFor(context.request, requests.port2), [requests.port2]);
      return {
        post: request => requests.port1.postMessage(request),
        terminate() {
          messages.port1.onmessage = worker.onerror = null;
          messages.port1.close();
          requests.port1.close();
          worker.terminate();
        },
      };
    },
  };
}

export function serveRequests(context: RunContext, { requests, code }: PoolWorkerData): void {
  const { request, activity } = context;
  const post = context.post as (message: PoolMessage) => void;
  const handle = serve({
    environment: createEnvironment(request, code),
    reply: reply => post({ type: 'reply', reply }),
    waitForIdle: () => activity.isBusy && activity.idle(),
  });
  // Not before the empty run has ended: only one caller at a time can wait for `idle`.
  context.onEnd(() => {
    requests.onmessage = ({ data }: MessageEvent<Request>) => void handle(data);
  });
}
