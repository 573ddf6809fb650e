import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editBetween } from './text-edit.ts';

test('an edit covers only what differs', () => {
  expect(editBetween('a + b', 'a * 2 + b')).toEqual({ start: 2, end: 2, text: '* 2 ' });
  expect(editBetween('a😀', 'a😁')).toEqual({ start: 1, end: 3, text: '😁' });
});

test('an edit gives the new text, and splits no character or line ending', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\r\n', '😀', '😁', '🈀') });
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const { start, end, text } = editBetween(before, after);
      const parts = [before.slice(0, start), text, before.slice(end)];
      expect(parts.join('')).toBe(after);
      for (const part of parts) expect(part).not.toMatch(/\p{Cs}|^\n|\r$/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});
