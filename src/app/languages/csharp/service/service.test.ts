import { describe, expect, it } from 'vitest';
import { applyEdits } from './edits.ts';
import { format } from './format/format.ts';
import { cursorIn, service, whole } from './testing/ask.ts';

describe('problems', () => {
  it('have their numbers, and tell what is unsupported from mistakes', () => {
    expect(service.problems('int x = "a";')).toMatchObject([
      { start: 8, end: 11, severity: 'error', message: expect.stringMatching(/^CS0029: /) },
    ]);
    expect(service.problems('dynamic x = 1;')).toMatchObject([{ severity: 'unsupported' }]);
    expect(service.problems('movies.Take(3)')).toEqual([]);
  });
});

describe('hover', () => {
  it.each([
    [
      'v‸ar n = new[] { 1 }.Select(x => x / 2.0);',
      'interface System.Collections.Generic.IEnumerable<double>',
    ],
    ['var ‸n = new { Id = 1 };', '(local variable) new { int Id } n'],
    ['foreach (v‸ar c in "a") { }', 'struct System.Char'],
    ['int.TryParse("1", out v‸ar n);', 'struct System.Int32'],
    ['from c in "a" select ‸c', '(range variable) char c'],
    ['"a".Select(‸c => 1)', '(parameter) char c'],
    ['"a".Len‸gth', 'int string.Length { get; }'],
    ['1.‸5m', 'struct System.Decimal'],
    [
      'from c in "a" wh‸ere c > 1 select c',
      '(extension) IEnumerable<char> IEnumerable<char>.Where<char>(Func<char, bool> predicate)',
    ],
  ])('describes %s', (code, signature) => {
    expect(service.hover(...cursorIn(code))?.signature).toBe(signature);
  });

  it('shows comments, and that of the first overload for one that has none', () => {
    const own =
      '/// <summary>A <c>List&lt;T&gt;</c> of *all*.</summary>\n/// <param name="n">How many.</param>\nvoid ‸F(int n) { }';
    expect(service.hover(...cursorIn(own))?.documentation).toBe(
      'A `List<T>` of \\*all\\*.\n\n`n`: How many.',
    );
    expect(service.hover(...cursorIn('"a".Wh‸ere((c, i) => true)'))?.documentation).toBe(
      'Keeps the elements that pass a test.',
    );
  });
});

describe('signature help', () => {
  function parameterAt(code: string): string | undefined {
    const help = service.signatureHelp(...cursorIn(code));
    if (!help) return undefined;
    const { signature, parameters } = help.signatures[help.activeSignature];
    const { start, end } = parameters[help.activeParameter];
    return signature.slice(start, end);
  }

  it.each([
    ['"a".Substring(‸', 'int startIndex'],
    ['"a".Substring(1, ‸', 'int length'],
    ['"a".Substring(1,‸)', 'int length'],
    ['"a".Substring(Math.Abs(1)‸', 'int startIndex'],
    ['"a".Substring(length: ‸', 'int length'],
    ['"a".Skip(‸)', 'int count'],
    ['Enumerable.Skip("a", ‸)', 'int count'],
    ['"a".Where(c => ‸)', 'Func<char, bool> predicate'],
    ['new P(1, ‸); record P(int X, int Y);', 'int Y'],
    ['"a".Substring(1)‸', undefined],
    ['"a".Where(c => { ‸ })', undefined],
  ])('finds the parameter in %s', (code, parameter) => expect(parameterAt(code)).toBe(parameter));
});

describe('navigation', () => {
  function marked(method: 'definitions' | 'references', code: string): string {
    const [source, offset] = cursorIn(code);
    const spans = service[method](source, offset);
    return applyEdits(
      source,
      spans.map(span => ({ ...span, text: `«${source.slice(span.start, span.end)}»` })),
    );
  }

  it.each([
    ['definitions', 'var «a» = 1; ‸a++;'],
    ['definitions', 'new B<int>().‸V++; class B<T> { public T «V»; }'],
    ['definitions', 'var s = "a"; var o = new { s.«Length» }; o.‸Length.Dump();'],
    ['definitions', 'Console.‸WriteLine(args);'],
    ['references', 'from «c» in "a" let d = «‸c» where «c» > d select «c»'],
    ['references', '"a".Where(«‸c» => «c» > 1).Select(c => c)'],
  ] as const)('finds %s in %s', (method, code) => {
    expect(marked(method, code.replace(/[«»]/g, ''))).toBe(code.replace('‸', ''));
  });
});

describe('rename', () => {
  function renamed(code: string, name = 'Z'): string {
    const [source, offset] = cursorIn(code);
    const result = service.rename(source, offset, name);
    return 'edits' in result ? applyEdits(source, result.edits) : result.refusal;
  }

  it.each([
    'var ‸§ = 1; Console.Write($"{§} a {nameof(§)}"); // a',
    'var p = new §(1); §[] all = [p]; class ‸§ { public §(int n) { } }',
    'var p = new P(§: 1) with { §= 2 }; var b = p is { §: 2 } && p.§ > 1; record P(int ‸§);',
    'I i = new B(); i.§(); interface I { void §(); } class A : I { public virtual void §() { } } class B : A { public override void ‸§() { } }',
    '§(1); Action<int> a = §; void ‸§<T>(T x) => §(x);',
    'interface I { void ‸§(); } class A : I { void I.§() { } }',
    'class Box<‸§> where § : class { public § Value; }',
    'void F<‸§>(§ x) where § : class { }',
    'from ‸§ in "a" join b in "b" on § equals b into g group § by § into h select h',
    'from a in "a" join ‸§ in "b" on a equals § into g select g',
    '(int §, int B) F() => (§: 1, B: 2); F().‸§.Dump();',
    'try { } catch (Exception ‸§) { §.Dump(); }',
    'using §; new C(); namespace ‸§ { class C { } }',
    'var k = K.§; if (k is K.§) { } enum K { ‸§ }',
    'int ‸§ = 1, b = 2; (§, b) = (b, §);',
    'new C(1).§(); static class E { public static void ‸§<T>(this T c) { } } class C(int n);',
  ])('changes every use in %s', code => {
    expect(renamed(code.replaceAll('§', 'Old'))).toBe(code.replace('‸', '').replaceAll('§', 'Z'));
  });

  it.each([
    ['var ‸a = 1; new { a }.a.Dump();', 'var Z = 1; new { a = Z }.a.Dump();'],
    ['var a = 1; new { a }.‸a.Dump();', 'var a = 1; new { Z = a }.Z.Dump();'],
    ['var ‸a = 1; (a, 2).a.Dump();', 'var Z = 1; (a: Z, 2).a.Dump();'],
    [
      'var p = new P(1); new { p.X }.Dump(); record P(int ‸X);',
      'var p = new P(1); new { X = p.Z }.Dump(); record P(int Z);',
    ],
  ])('keeps the meaning of the projection in %s', (code, expected) => {
    expect(renamed(code)).toBe(expected);
  });

  it.each([
    ['Console.‸WriteLine();', 'Z', /library/],
    ['class C { public override string ‸ToString() => ""; }', 'Z', /library/],
    ['class C { static void ‸Main() { } }', 'Z', /knows/],
    ['‸args.Dump();', 'Z', /knows/],
    ['var ‸a = 1;', 'class', /keyword/],
    ['var ‸a = 1;', '1 b', /valid/],
    ['var ‸a = 1; a.', 'b', /syntax/],
    ['var ‸a = 1; var b = 2;', 'b', /clash/],
    ['var ‸a = 1; "x".Select(b => a).Dump();', 'b', /clash/],
    ['var ‸a = "x"; movies.Dump();', 'movies', /clash/],
    ['class C { int b; int F(int ‸a) => a + b; }', 'b', /clash/],
  ])('refuses %s to %s', (code, name, reason) => expect(renamed(code, name)).toMatch(reason));
});

describe('half-typed code', () => {
  const program = `using System.Text;
List<Pet> pets = [new("Rex", 3) { Tags = { "a" } }];
var q = from p in pets join o in pets on p.Age equals o.Age into g
  orderby p.Name descending group (p, g) by p?.Age ?? 0;
foreach (var (a, b) in q.SelectMany(x => x).Where(t => t.p is { Age: > 1 }))
  Console.Write($"{a.Name,3:x} {new Shop { Id = b.Count() }}");
record Pet(string Name, int Age) { public List<string> Tags { get; } = new(); }`;

  it('gets an answer to every question, at each character', () => {
    for (let offset = 0; offset <= program.length; offset++) {
      const source = program.slice(0, offset);
      const spans = [
        ...service.problems(source),
        ...service.fixes(source, whole(source)).flatMap(({ edits }) => edits),
        ...service.definitions(source, offset),
        ...service.references(source, offset),
        ...format(source, whole(source)),
      ];
      service.hover(source, offset);
      service.signatureHelp(source, offset);
      service.rename(source, offset, 'other');
      service.complete(source, offset);
      expect(
        spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= offset)),
      ).toEqual([]);
    }
  }, 30_000);
});
