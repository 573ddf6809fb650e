import { describe, expect, it } from 'vitest';
import core from '../library/core.cs?raw';
import { withMarks, withoutMarks } from '../testing/marked-source.ts';
import { parse } from './parse.ts';
import type { Expression } from './tree.ts';

function result(source: string): Expression {
  const { files, diagnostics } = parse(source);
  expect(diagnostics).toEqual([]);
  return files[0].result!;
}

describe('literals', () => {
  it.each([
    ['1_000', 'int', 1000],
    ['0xFFFFFFFF', 'uint', 4294967295],
    ['0b101L', 'long', 5n],
    ['18446744073709551615', 'ulong', 18446744073709551615n],
    ['.1f', 'float', Math.fround(0.1)],
    ['1e3', 'double', 1000],
    ['1.50m', 'decimal', { mantissa: 150n, scale: 2 }],
    ['15e2m', 'decimal', { mantissa: 1500n, scale: 0 }],
    ["'\\u0041'", 'char', 65],
    ['"a\\tb\\U0001F600"', 'string', 'a\tb😀'],
    ['@"a\\""b"', 'string', 'a\\"b'],
    ['"""a "b" c"""', 'string', 'a "b" c'],
    ['"""\n    a\n\n      b\n    """', 'string', 'a\n\n  b'],
  ])('reads %s', (source, type, value) => {
    expect(result(source)).toMatchObject({ type, value });
  });

  it.each([
    ['$"a{{{x,5:N2}}}"', ['a{', { format: 'N2', alignment: { value: 5 } }, '}']],
    ['$"{(a ? "}" : $"{b}")}"', [{ expression: { kind: 'parenthesized' } }]],
    ['$$"""\n  {a: {{{x}}}}\n  """', ['{a: {', { expression: { kind: 'name' } }, '}}']],
  ])('reads %s', (source, parts) => {
    expect(result(source)).toMatchObject({ parts });
  });
});

describe('ambiguous expressions', () => {
  it.each([
    ['(a) - b', { kind: 'binary' }],
    ['(int) - b', { kind: 'cast' }],
    ['(A)(b)', { kind: 'cast' }],
    ['F(a < b, c > d)', { arguments: { items: [{}, {}] } }],
    ['F(a < b, c > (d))', { arguments: { items: [{}] } }],
    ['a >> 1 >= b', { operator: '>=', left: { operator: '>>' } }],
    ['a < b >> c', { operator: '<', right: { operator: '>>' } }],
    ['a ? b : c', { kind: 'conditional' }],
    ['a ? F(b) : c', { kind: 'conditional' }],
    ['a is int ? b : c', { kind: 'conditional' }],
    ['a as int? ?? 0', { kind: 'coalesce' }],
    [
      'a ? [1] : b?[0]',
      { whenTrue: { kind: 'collection' }, whenFalse: { kind: 'conditionalAccess' } },
    ],
    ['a ? () => 1 : null', { whenTrue: { kind: 'lambda' } }],
    ['a?.b = 1', { access: { kind: 'assignment' } }],
    ['a with { B = 1 }', { kind: 'with' }],
    ['a switch { B(1) when c => 1, (2, _) => 2 }', { arms: [{ guard: { kind: 'name' } }, {}] }],
    ['from a in b where (a) select a', { clauses: [{ kind: 'where' }, { kind: 'select' }] }],
    ['new (int, int)[2]', { kind: 'arrayCreation' }],
    ['(int a, var (b, _)) = c', { target: { elements: [{ value: { kind: 'declaration' } }, {}] } }],
  ])('reads %s', (source, shape) => {
    expect(result(source)).toMatchObject(shape);
  });
});

describe('forms of snippet', () => {
  it('reads the core library', () => {
    expect(parse(core).diagnostics).toEqual([]);
  });

  it('finds the last expression before declarations', () => {
    expect(result('var a = 1;\na\nrecord B(int C);\nList<int> D() => [];')).toMatchObject({
      kind: 'name',
    });
  });

  it('makes members of what surrounds a loose Main', () => {
    const [file] = parse('int count; void Main() { } string Name { get; set; }').files;
    expect(file.statements).toEqual([]);
    expect(file.members.map(member => member.kind)).toEqual(['field', 'method', 'property']);
  });

  it('keeps the usings and the namespace of each file', () => {
    const { files, diagnostics } = parse(
      '// File: A.cs\nusing X;\nnamespace N;\nclass A { }\n// File: B.cs\nusing Y;\nclass B { }',
    );
    expect(diagnostics).toEqual([]);
    expect(files).toMatchObject([
      { name: 'A.cs', usings: [{}], namespaces: [{ types: [{}] }], types: [] },
      { name: 'B.cs', usings: [{}], namespaces: [], types: [{}] },
    ]);
  });

  it('follows #if', () => {
    expect(
      result('#define A\n#if !A\n"\n#elif A && (DEBUG || B)\n2\n#else\n3\n#endif'),
    ).toMatchObject({ value: 2 });
  });
});

describe('errors', () => {
  it.each([
    'var a = «CS1002:1»\nvar b = 2;',
    'F(«CS1002:)»\nG();',
    'F(«CS1026:1»;',
    'var a = «CS1010:"text;»\nF();',
    "var a = «CS1012:'ab'»;",
    'var q = from a in b where «CS0742:a»;',
    'var q = from a in b where a«CS1001:.» select a;',
    'a«CS1001:.»\nvar b = 1;',
    'var q = from a in b join c in d on a == «CS0744:c» select a;',
    'var a = $"{«CS8361:b» ? 1 : 2}";',
    'class A { void F() { G()«CS1513:;»\npublic void G() { } }',
    'class A { «CS1519:Console».WriteLine(1); }',
    'class A { void F() { }«CS1597:;» }',
    'class A { int B { get; }«CS1597:;» }',
    'var q = from a in b from «CS1003:c» select a;',
    'foreach (var «CS1515:a» b) { }',
    'var a = new List<A> { new A { B = 1 }, «CS1003:A» { B = 2 } };',
    'var a = new A { B = «CS1003:List»<int>() { 1 } };',
    'var a = new[] { b with { C = 1 }, b switch { _ => 1 }, b is { }, delegate () { }, from c in d select new { c } };',
    'int «CS1041:class» = 1;',
    'var a = «unsupported:stackalloc» int[1];',
  ])('%s', marked => {
    const source = withoutMarks(marked);
    expect(withMarks(source, parse(source).diagnostics)).toBe(marked);
  });
});

describe('size', () => {
  it.each([
    '(',
    '{',
    '-',
    'a => ',
    'F(',
    '$"{',
    'List<',
    'class A {',
    'a ?? ',
    'new[] {',
    'a is not ',
  ])('refuses endless %s', opening => {
    const { diagnostics } = parse(
      opening.repeat(opening === 'a is not ' ? 1 : 5000) + 'not '.repeat(5000),
    );
    expect(diagnostics).toMatchObject([{ construct: 'code nested more than 200 levels deep' }]);
  });

  it.each([' + a', '.F()', ' || a is 1'])('reads a long chain of %s', link => {
    expect(result('a' + link.repeat(20_000)).end).toBe(1 + link.length * 20_000);
  });
});
