import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { appendOutput } from '../append-output.ts';
import type { Output, TextOutput } from '../messages.ts';
import { Activity } from './activity.ts';
import { Outbox } from './outbox.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** A worker's outbox, and what the page has made of its messages. */
function connect() {
  const page = { messages: 0, outputs: [] as Output[] };
  const outbox = new Outbox(
    message => {
      page.messages++;
      if (message.type === 'output') appendOutput(page.outputs, message.output);
    },
    () => [],
    new Activity(),
    {},
  );
  const blocks = () =>
    page.outputs.map(output =>
      output.kind === 'text' ? output.parts.map(({ text }) => text).join('') : output.kind,
    );
  return { page, outbox, blocks };
}

test('writes arrive at once and join, each stream in a part of its own', () => {
  const { page, outbox } = connect();
  for (const text of ['a', '  b', '']) outbox.text.write(text, 'out');
  outbox.text.write('c\n', 'error');
  expect(page.outputs).toEqual([
    {
      kind: 'text',
      parts: [
        { stream: 'out', text: 'a  b' },
        { stream: 'error', text: 'c\n' },
      ],
    },
  ]);
});

test('a flood takes few messages, is marked while it lags, and arrives whole in blocks of lines', async () => {
  const { page, outbox, blocks } = connect();
  const lines = Array.from({ length: 100_000 }, (_, index) => `Line ${index}\n`);
  for (const line of lines) outbox.text.write(line, 'out');
  expect((page.outputs.at(-1) as TextOutput).isFlooding).toBe(true);

  await Promise.resolve();
  expect((page.outputs.at(-1) as TextOutput).isFlooding).toBeUndefined();
  expect(page.messages).toBe(5001);
  expect(blocks().join('') === lines.join('')).toBe(true);
  expect(blocks().filter(block => block.length > 10_020 || !block.endsWith('\n'))).toEqual([]);
});

test('text that is held back comes before a later output', () => {
  const { outbox, blocks } = connect();
  for (let count = 0; count < 6000; count++) outbox.text.write('x', 'out');
  outbox.send({ kind: 'notice', text: '' });
  expect(blocks()).toEqual(['x'.repeat(6000), 'notice']);
});

test('a line with no end is broken between characters, and the limit is named', () => {
  const { page, outbox, blocks } = connect();
  outbox.text.write(`x${'😀'.repeat(10_000_000)}`, 'out');
  outbox.text.write('more', 'out');
  expect(blocks()[0]).toBe(`x${'😀'.repeat(24_999)}`);
  expect(page.outputs.at(-1)).toMatchObject({ text: expect.stringContaining('20 million') });
});
