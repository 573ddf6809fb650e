import { describe, expect, it } from 'vitest';
import { displayType } from '../symbols/display.ts';
import type { AnySymbol } from '../symbols/members.ts';
import { bindSource, lastValue } from '../testing/bind-source.ts';

const namesOf = (symbols: readonly AnySymbol[]): string[] =>
  symbols.map(symbol => ('name' in symbol ? symbol.name : ''));

describe('the entry point', () => {
  const twoMains =
    'class A { static void Main() { } } namespace N { class B { static int Main(string[] args) => 0; } }';

  it('is the first Main, or the one that is chosen', () => {
    expect(bindSource(twoMains).mainMethods).toHaveLength(2);
    expect(bindSource(twoMains).entryPoint).toMatchObject({
      method: { containingType: { name: 'A' } },
    });
    expect(bindSource(twoMains, { mainType: 'N.B' }).entryPoint).toMatchObject({
      method: { containingType: { name: 'B' } },
    });
  });

  it('may be a Main with no class, whose neighbours other types can use', () => {
    const program = bindSource(
      'int count; void Main() { count = Twice(1); } int Twice(int a) => a * 2; class A { int B => count; }',
    );
    expect(program.diagnostics).toEqual([]);
    expect(program.entryPoint?.kind).toBe('main');
  });

  it('is absent when there are only types', () => {
    expect(bindSource('class A { }')).toMatchObject({ entryPoint: undefined, diagnostics: [] });
  });
});

it('keeps the usings of each file to that file', () => {
  const file = (name: string, using: string) =>
    `// File: ${name}.cs\n${using}\nclass ${name} { StringBuilder text; }\n`;
  const { diagnostics } = bindSource(file('A', 'using System.Text;') + file('B', ''));
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("Add 'using System.Text;'"),
  ]);
});

it("prefers the user's Dump to the playground's", () => {
  expect(
    displayType(
      lastValue('static class E { public static bool Dump(this object a) => true; } 1.Dump()').type,
    ),
  ).toBe('bool');
});

it('keeps the order in which named arguments are written', () => {
  expect(lastValue('int F(int a, int b = 2, int c = 3) => 0; F(c: 1, a: 0)')).toMatchObject({
    arguments: [{ constant: 0 }, { constant: 2 }, { constant: 1 }],
    evaluationOrder: [2, 0, 1],
  });
});

it('says which clause of a query made which call', () => {
  const query = lastValue('from a in "a" let b = 1 from c in "c" orderby b, c descending select a');
  const steps = query.kind === 'query' ? query.steps : [];
  expect(
    steps.map(({ clause, call }) => `${clause.kind} ${call.kind === 'call' && call.method.name}`),
  ).toEqual([
    'let Select',
    'from SelectMany',
    'ordering OrderBy',
    'ordering ThenByDescending',
    'select Select',
  ]);
});

describe('the model, in code that is being typed', () => {
  it.each([
    'new[] { "a" }.Where(x => x.|',
    'new[] { "a" }.Where(x => x.|).ToList();',
    'new[] { "a" }.Join(new[] { 1 }, x => x.|)',
    'new[] { 1 }.Select(y => new[] { "a" }.Sum(x => x.|));',
    'var q = from x in new[] { "a" } where x.| select x;',
    'var q = from y in new[] { 1 } let x = "a" orderby x.|',
    'var q = from y in new[] { 1 } join x in new[] { "a" } on y equals x.|',
    'foreach (var x in new[] { "a" }) {\n x.|\n var y = 1; }',
    'class A { void F(string x) { Console.WriteLine($"{x.|}"); } }',
  ])('knows x in %s', marked => {
    const position = marked.indexOf('|');
    const { model } = bindSource(marked.replace('|', ''));
    const receivers = model.expressions.filter(({ end }) => end === position - 1);
    expect(receivers.map(({ type }) => displayType(type))).toContain('string');
    expect(namesOf(model.symbolsAt(position))).toContain('x');
    const members = namesOf(model.membersAt(position, receivers[0].type, 'instance'));
    expect(members).toEqual(expect.arrayContaining(['Length', 'Where']));
    expect(members).not.toContain('ThenBy');
  });

  it('offers only the variables that are in scope', () => {
    const source = 'var a = 1; { var b = 2; } F(c => c); /**/ var d = 3;';
    const names = namesOf(bindSource(source).model.symbolsAt(source.indexOf('/**/')));
    expect(names.filter(name => name.length === 1)).toEqual(['a']);
  });
});

describe('size', () => {
  it.each([
    ['operators', `var a = 1; a${' + a'.repeat(20_000)}`],
    ['calls', `"a"${'.Trim()'.repeat(10_000)}.Length`],
    ['else if', `var a = 1; ${'if (a > 1) a++; else '.repeat(5000)} a--; a`],
    ['brackets', `${'('.repeat(190)}1${')'.repeat(190)}`],
    ['overloaded lambdas', `var a = new[] { 1 }; ${'a.Sum(x => '.repeat(90)}x${')'.repeat(90)}`],
  ])('binds a great many %s', (_, source) => {
    expect(displayType(lastValue(source).type)).toBe('int');
  });
});
