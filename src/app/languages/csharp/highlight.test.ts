import { expect, test } from 'vitest';
import { highlight } from './highlight.ts';

test('each kind of token has its colour', () => {
  const coloured = highlight('var a = new Pet(1.5m, $"x{b.Name}", null); // c')
    .filter(({ colour }) => colour)
    .map(({ text, colour }) => `${colour} ${text}`);
  expect(coloured).toEqual([
    'keyword var',
    'keyword new',
    'type Pet',
    'number 1.5m',
    'string $"x',
    'string "',
    'keyword null',
    'comment // c',
  ]);
});

test.each(['"open', '$"{a', '/* ', '#if A\nb\n', '§ ', '$"{'.repeat(2000)])(
  'broken code keeps its text: %#',
  code =>
    expect(
      highlight(code)
        .map(({ text }) => text)
        .join(''),
    ).toBe(code),
);
