import { parse } from '../syntax/parse.ts';

const replacements = {
  keyword: [
    'int',
    'string',
    'double',
    'bool',
    'var',
    'object',
    'void',
    'static',
    'private',
    'new',
    '',
  ],
  literal: ['1', '2.5', '"text"', "'c'", 'null', 'true', '1m'],
  punctuation: ['', '', '=', '==', '+', '.', ',', ';', '(', ')', '{', '}', '?', '&&'],
};

/** A program with one slip of the kind that people make. `pick(n)` gives a number below `n`. */
export function mutate(source: string, pick: (count: number) => number): string {
  const choose = <T>(items: readonly T[]): T => items[pick(items.length)];
  const { tokens } = parse(source);
  const { kind, start, end } = choose(tokens);
  if (pick(8) === 0)
    return source
      .split('\n')
      .toSpliced(source.slice(0, start).split('\n').length - 1, 1)
      .join('\n');
  const others =
    kind in replacements
      ? replacements[kind as keyof typeof replacements]
      : tokens.filter(token => token.kind === 'identifier').map(({ text }) => text);
  return source.slice(0, start) + choose(others) + source.slice(end);
}
