import { expect, test } from 'vitest';
import { parseExercise } from './read-exercises.ts';

const block = (code: string, tag = 'ts') => `\`\`\`${tag}\n${code}\n\`\`\`\n`;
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
  expect(parseExercise('id', file)).toEqual([
    {
      id: 'id',
      title: 'Title',
      language: 'typescript',
      task: ['One paragraph.', 'Another.'],
      hint: ['Try `where`.'],
      orderMatters: true,
      starter: 'a\n\nb\n',
      solutions: ['c\n', 'd\n'],
      mistakes: [],
    },
  ]);
});

const inBoth = file
  .replace(
    '## Starter',
    `## Hint (csharp)\n\nTry \`Where\`.\n\n## Starter\n\n${block('A', 'csharp')}`,
  )
  .concat(block('C', 'cs'));

test('each language has its own blocks, and the shared prose unless it has its own', () => {
  const [csharp, typescript] = parseExercise('id', inBoth);
  expect([typescript]).toEqual(parseExercise('id', file));
  expect(csharp).toEqual({
    ...typescript,
    language: 'csharp',
    hint: ['Try `Where`.'],
    starter: 'A\n',
    solutions: ['C\n'],
  });
});

test('a probe in one language asks for one in the other', () => {
  expect(() => parseExercise('id', `${inBoth}## Probe\n\n${block('p')}`)).toThrow(
    'has no probe for csharp',
  );
});

test.each([
  ['# Title', 'Title', 'must start with "# Title"'],
  ['## Solutions', '## Solution', 'has "## Solution", not one of'],
  ['## Solutions', '## Mistakes', 'has no solution'],
  ['Try `where`.', '', 'has no hint'],
  ['```ts\nd', '```cs\nd', 'has no starter for csharp'],
  ['```ts', '```py', 'names the language "py"'],
  ['## Starter', '## Starter (ts)', 'cannot name a language'],
  ['matters', 'any', 'may only say "matters"'],
])('with %j as %j, it is refused', (right, wrong, message) => {
  expect(() => parseExercise('id', file.replace(right, wrong))).toThrow(`Exercise id ${message}`);
});
