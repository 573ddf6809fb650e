import { expect, test } from 'vitest';
import { inputLines, withLine } from './input.ts';

test.each([
  [undefined, []],
  ['a', ['a']],
  ['a\r\n\r\nb\n', ['a', '', 'b']],
  ['\n', ['']],
])('the lines of %j stay when an empty one is added', (input, lines) => {
  expect(inputLines(input)).toEqual(lines);
  expect(inputLines(withLine(input, ''))).toEqual([...lines, '']);
});
