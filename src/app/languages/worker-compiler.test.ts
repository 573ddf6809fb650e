import { expose } from 'comlink';
import { expect, test } from 'vitest';
import { fakeWorker } from '../workers/testing/fake-worker.ts';
import { type CompilerApi, useCompilerDownload, WorkerCompiler } from './worker-compiler.ts';

/** Its workers refuse every text by echoing it. The text "crash" spoils a worker for good. */
function compilerThatStarts(outcomes: boolean[]) {
  return new WorkerCompiler(() => {
    let isSpoilt = false;
    const api: CompilerApi = {
      async start() {
        if (!outcomes.shift()) throw new Error('404');
      },
      async compile(message) {
        if (message === 'deep') throw new RangeError('Maximum call stack size exceeded');
        if ((isSpoilt ||= message === 'crash')) throw new TypeError('Broken');
        return { compilation: { ok: false, errors: [{ message }] }, compileMs: 1 };
      },
    };
    return fakeWorker(port => expose(api, port));
  });
}

test('a failed download is tried again', async () => {
  const compiler = compilerThatStarts([false, true]);
  await expect(compiler.load()).rejects.toThrow('could not be downloaded');
  expect(useCompilerDownload.getState().percent).toBeUndefined();
  await compiler.load();
  expect(compiler.isReady).toBe(true);
});

test('a stack overflow names the limit on nesting', async () => {
  const { compilation } = await compilerThatStarts([true]).compile('deep', {});
  expect(compilation).toMatchObject({
    errors: [{ message: expect.stringContaining('nested too deeply') }],
  });
});

test('a crash is reported as ours, and spoils no other compilation', async () => {
  const compiler = compilerThatStarts([true, true]);
  const [crashed, waiting] = await Promise.all([
    compiler.compile('crash', {}),
    compiler.compile('fine', {}),
  ]);
  expect(crashed.compilation).toMatchObject({ errors: [{ kind: 'internal' }] });
  expect(waiting.compilation).toEqual({ ok: false, errors: [{ message: 'fine' }] });
});
