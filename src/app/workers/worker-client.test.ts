import { expose } from 'comlink';
import { expect, test } from 'vitest';
import { fakeWorker } from './testing/fake-worker.ts';
import { WorkerClient } from './worker-client.ts';

const api = {
  double: (n: number) => n * 2,
  fail() {
    throw new Error('No.');
  },
  hang: () => new Promise(() => {}),
};

function connect() {
  const worker = fakeWorker(port => expose(api, port));
  return { worker, client: new WorkerClient<typeof api>(worker, 'Not loaded.') };
}

test('gives what the worker returns or throws, and stays open', async () => {
  const { client } = connect();
  await expect(client.call(remote => remote.fail())).rejects.toThrow('No.');
  expect(await client.call(remote => remote.double(2))).toBe(4);
  client.close();
});

test('rejects open and later calls when the worker fails to load', async () => {
  const { worker, client } = connect();
  const open = client.call(remote => remote.hang());
  worker.dispatchEvent(new Event('error'));
  await expect(open).rejects.toThrow('Not loaded.');
  await expect(client.call(remote => remote.double(1))).rejects.toThrow('Not loaded.');
  expect(client.isClosed).toBe(true);
});
