import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import fixture from './fixtures/cases.json';
import { nextWords, toSourceOffset, translate } from './index.ts';

const seed = 4;
const sourceFolder = new URL('../../../../', import.meta.url);
const ownSource = readdirSync(sourceFolder, { recursive: true, encoding: 'utf8' })
  .filter(path => path.endsWith('.ts'))
  .map(path => readFileSync(new URL(path, sourceFolder), 'utf8'));

const queries = fixture.cases.map(({ query }) => query);
const textPieces = [
  ...'from in let where join on equals into orderby descending select group by new await async function class as'
    .split(' ')
    .map(word => ` ${word} `),
  ...'( ) [ ] { } ` ${ " \' / /* // \\ . ?. , ; : ? < > = == => ! # x 1 😀'.split(' '),
  '\n',
  ' from y in ',
];

/** Says what is wrong with the translation of any text at all, or nothing. */
function findFault(source: string) {
  const translation = translate(source);
  const { code, errors, segments, calls, keywords } = translation;
  nextWords(source);
  for (const { start, end } of [...errors, ...segments, ...calls, ...keywords]) {
    if (!(0 <= start && start <= end && end <= source.length)) return `span ${start}–${end}`;
  }
  for (const [index, { kind, start, end, generated }] of segments.entries()) {
    const text = code.slice(generated, segments[index + 1]?.generated);
    if (kind === 'copy' && text !== source.slice(start, end)) return `copy at ${start}`;
  }
  if (toSourceOffset(translation, code.length) > source.length) return 'end offset';
  return errors.find(({ message }) => message.includes('undefined'))?.message;
}

test('a query cut anywhere is translated without a fault', () => {
  for (const query of queries.filter((_, index) => index % 3 === 0)) {
    for (let end = 0; end <= query.length; end++) {
      expect(findFault(query.slice(0, end)), query.slice(0, end)).toBeUndefined();
    }
  }
});

test('so is a mutated one', () => {
  const mutation = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...textPieces));
  const mutated = fc
    .tuple(fc.constantFrom(...queries), fc.array(mutation, { minLength: 1, maxLength: 6 }))
    .map(([query, mutations]) =>
      mutations.reduce((text, [place, length, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + length);
      }, query),
    );
  const soup = fc
    .array(fc.constantFrom(...textPieces), { maxLength: 30 })
    .map(pieces => `from x in ${pieces.join('')}`);
  fc.assert(
    fc.property(fc.oneof(mutated, soup), source => {
      expect(findFault(source)).toBeUndefined();
    }),
    { seed: seed, numRuns: 5000 },
  );
});

test('so is a long run of any one piece', () => {
  for (const piece of [...textPieces, 'a<', '(a):', 'a.b,', ' from y in z selct ', '{a.b(']) {
    expect(findFault(`from x in xs select ${piece.repeat(5000)}`), piece).toBeUndefined();
  }
});

test('the project’s own source is left unchanged, also between two queries', () => {
  expect(ownSource.length).toBeGreaterThan(50);
  const [query, calls] = ['from x in xs select 1;\n', 'xs.select(x => 1);\n'];
  for (const source of ownSource) {
    expect(translate(source)).toMatchObject({ code: source, errors: [] });
    expect(translate(query + source + query)).toMatchObject({
      code: calls + source + calls,
      errors: [],
    });
  }
});

test('each of its expressions is taken whole into a clause', () => {
  const expressions = new Set<string>();
  for (const source of ownSource) {
    const file = ts.createSourceFile('file.ts', source, ts.ScriptTarget.ESNext);
    const visit = (node: ts.Node) => {
      if (ts.isVariableDeclaration(node) && node.initializer)
        expressions.add(node.initializer.getText(file));
      if (ts.isReturnStatement(node) && node.expression)
        expressions.add(node.expression.getText(file));
      if (ts.isCallExpression(node))
        node.arguments.forEach(argument => expressions.add(argument.getText(file)));
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  expect(expressions.size).toBeGreaterThan(1000);

  const wrong = [...expressions].filter(expression => {
    // Neither can be the body of a lambda.
    const yields = /(^|[?:] )yield\b/.test(expression) && !expression.includes('function*');
    if (expression.startsWith('...') || yields) return false;
    const { code, errors } = translate(
      `from $ in xs orderby ${expression}, 1 select ${expression};`,
    );
    const body = expression.startsWith('{') ? `(${expression})` : expression;
    const expected = `xs.orderBy($ => ${body}).thenBy($ => 1).select($ => ${body});`;
    return (
      errors.length > 0 ||
      code.replace(/^fromAsync\(xs\)/, 'xs').replaceAll('async $ =>', '$ =>') !==
        expected.replaceAll('async $ =>', '$ =>')
    );
  });
  expect(wrong).toEqual([]);
});
