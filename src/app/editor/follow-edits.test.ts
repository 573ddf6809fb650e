import { expect, test } from 'vitest';
import { followEdits } from './follow-edits.ts';

const ran = 'const a = 1;\nmovies.single();\nconsole.log(a);';

test.each([
  ['nothing changes', ran, 2, 8],
  ['lines are added above', `// One\n\n${ran}`, 4, 8],
  ['a line is removed above', 'movies.single();\nconsole.log(a);', 1, 8],
  ['lines are added below', `${ran}\n// More`, 2, 8],
  ['its line is indented', 'const a = 1;\n{\n  movies.single();\n}', 3, 10],
  ['its line is edited', '// New\nconst a = 2;\nmovies.first();\nconsole.log(a);', 3, 8],
  ['its line is moved', 'const a = 1;\nconsole.log(a);\nlet b;\nmovies.single();', 4, 8],
  ['line ends change', `\r\n${ran.replaceAll('\n', '\r\n')}`, 3, 8],
])('a place is followed when %s', (_, edited, line, column) => {
  expect(followEdits({ line: 2, column: 8 }, ran, edited)).toEqual({ line, column });
});

test('a deleted line has no place', () => {
  expect(followEdits({ line: 2, column: 8 }, ran, 'const a = 1;\nconsole.log(a);')).toBeUndefined();
});
