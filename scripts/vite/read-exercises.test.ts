import { expect, test } from 'vitest';
import { parseExercise } from './read-exercises.ts';

const block = (code: string) => `\`\`\`ts\n${code}\n\`\`\`\n`;
const file = `# Title

One
paragraph.

Another.

## Order

matters

## Hint

Try \`where\`.

## Starter

${block('a\n\nb')}
## Solutions

${block('c')}
${block('d')}`;

test('an exercise is read from its Markdown', () => {
  expect(parseExercise('id', file)).toEqual({
    id: 'id',
    title: 'Title',
    language: 'typescript',
    task: ['One paragraph.', 'Another.'],
    hint: ['Try `where`.'],
    orderMatters: true,
    starter: 'a\n\nb\n',
    solutions: ['c\n', 'd\n'],
    mistakes: [],
  });
});

test.each([
  ['# Title', 'Title', 'must start with "# Title"'],
  ['## Solutions', '## Solution', 'has "## Solution", not one of'],
  ['## Solutions', '## Mistakes', 'has no solution'],
  ['Try `where`.', '', 'has no hint'],
  ['matters', 'any', 'may only say "matters"'],
])('with %j as %j, it is refused', (right, wrong, message) => {
  expect(() => parseExercise('id', file.replace(right, wrong))).toThrow(`Exercise id ${message}`);
});
