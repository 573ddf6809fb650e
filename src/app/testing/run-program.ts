import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { WorkerBundle } from '../../../scripts/vite/sandbox-worker.ts';
import type { PackName, Program } from '../program/program.ts';
import { appendOutput } from '../sandbox/append-output.ts';
import { LiveValues } from '../sandbox/live-value.ts';
import type { Captured, Output, RunRequest, WorkerMessage } from '../sandbox/messages.ts';
import { cached } from './cached.ts';
import { toPlain } from './to-plain.ts';

export interface ProgramOptions extends Partial<
  Pick<RunRequest, 'raisedLimits' | 'data' | 'input' | 'replay'>
> {
  /** The packs to install, in order, each with the data that the page would load for it. */
  packs?: Partial<Record<PackName, unknown>>;
}

/** The worker of a language, from a module that calls `startNodeWorker`. Built on first use. */
export function nodeSandbox(name: string, entry: URL): () => Promise<WorkerBundle> {
  let bundle: Promise<WorkerBundle> | undefined;
  async function build(): Promise<WorkerBundle> {
    // Imported here, because it loads Vite, which a cached bundle does not need.
    const { bundleWorker } = await import('../../../scripts/vite/sandbox-worker.ts');
    return bundleWorker(fileURLToPath(entry));
  }
  return () => (bundle ??= cached(`${name}-sandbox`, build));
}

async function execute(
  { script, packs }: WorkerBundle,
  program: Program,
  options: ProgramOptions,
): Promise<WorkerMessage[]> {
  const request: RunRequest = {
    program,
    data: options.data,
    input: options.input,
    replay: options.replay,
    raisedLimits: options.raisedLimits ?? {},
    packs: Object.entries(options.packs ?? {}).map(([name, data]) => ({
      name: name as PackName,
      chunks: packs[name],
      data,
    })),
  };
  const worker = new Worker(script, { eval: true, workerData: { script, request } });
  const messages: WorkerMessage[] = [];
  await new Promise<void>((resolve, reject) => {
    worker.on('error', reject).on('message', (message: WorkerMessage) => {
      messages.push(message);
      if (message.type === 'done') resolve();
    });
  }).finally(() => worker.terminate());
  return messages;
}

/**
 * `shown` has one entry per output, with values as `toPlain` gives them: `[title, value]` for a
 * titled dump, `{ dump }` for an untitled one, a string for plain console text,
 * `{ log: parts }` for one with objects, `{ thrown }` or `{ rejected }`, and `{ notice }`.
 */
export function summariseRun(messages: WorkerMessage[]) {
  const values = new LiveValues();
  for (const message of messages) {
    if (message.type === 'patch') values.get(message.id).patch(message.patch);
  }
  const rootOf = ({ id, snapshot }: Captured) => values.get(id).read(snapshot).root;
  const plain = (part: string | Captured) =>
    typeof part === 'string' ? part : toPlain(rootOf(part));

  function summarise(output: Output): unknown {
    switch (output.kind) {
      case 'dump':
        return output.title ? [output.title, plain(output.value)] : { dump: plain(output.value) };
      case 'console':
        return output.parts.every(part => typeof part === 'string')
          ? output.parts.join(' ')
          : { log: output.parts.map(plain) };
      case 'text':
        return output.parts
          .map(({ stream, text }) => (stream === 'out' ? text : `«${stream}:${text}»`))
          .join('');
      case 'error':
        return { [output.origin]: plain(output.value) };
      case 'notice':
        return { notice: output.text };
    }
  }

  const outputs: Output[] = [];
  for (const message of messages)
    if (message.type === 'output') appendOutput(outputs, message.output);
  const reports = messages.flatMap(message => (message.type === 'report' ? [message.report] : []));
  const done = messages.at(-1) as Extract<WorkerMessage, { type: 'done' }>;
  return { shown: outputs.map(summarise), outputs, reports, rootOf, ...done };
}

/** Runs a program in a thread of its own, with the sandbox's real runtime. */
export async function runProgram(
  sandbox: WorkerBundle,
  program: Program,
  options: ProgramOptions = {},
) {
  return summariseRun(await execute(sandbox, program, options));
}
