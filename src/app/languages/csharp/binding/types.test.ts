import { describe, expect, it } from 'vitest';
import { displaySignature, displayType } from '../symbols/display.ts';
import { lastValue } from '../testing/bind-source.ts';

const rowsOf = (table: string): string[][] =>
  table
    .trim()
    .split(/\n\s*/)
    .map(row => row.split(/ +⇒ /));

describe('the type of an expression', () => {
  it.each(
    rowsOf(`
    (byte)1 + (byte)1 ⇒ int
    1u + 1 ⇒ uint
    int a = 1; 1u + a ⇒ long
    'a' + 1.5f ⇒ float
    1 + 1m ⇒ decimal
    -1u ⇒ long
    -2147483648 ⇒ int
    int? a = 1; a + 1L ⇒ long?
    int? a = 1; a < 1 ⇒ bool
    bool? a = true; a & false ⇒ bool?
    int? a = 1; a ?? 1.5 ⇒ double
    int? a = 1; a ??= 2 ⇒ int
    "a"?.Length ⇒ int?
    byte a = 1; true ? a : 0 ⇒ int
    uint a = 1; true ? a : 0 ⇒ uint
    1 switch { 0 => 1, _ => 2.5 } ⇒ double
    enum E : byte { A } E.A - E.A ⇒ byte
    enum E { A } E.A + 1 ⇒ E
    enum E { A } E.A - 0 ⇒ E
    new[] { 1, 2L } ⇒ long[]
    new[] { "a", null } ⇒ string[]
    new int[1][,] ⇒ int[][,]
    new[] { (A: 1, B: 2), (A: 3, C: 4) } ⇒ (int A, int)[]
    var a = "a"; (a, a.Length, 1) ⇒ (string a, int Length, int)
    "abc"[1..^1][^1] ⇒ char
    (int x) => x > 1 ⇒ Func<int, bool>
    Task a = null; async () => { await a; } ⇒ Func<Task>
    Task<string> a = null; await a ⇒ string
    new[] { 1 }.Sum(x => x * 1.5) ⇒ double
    new[] { 1 }.Sum(x => (byte)x) ⇒ int
    new[] { 1 }.Average(x => (decimal?)x) ⇒ decimal?
    new[] { 1 }.Max(x => "a") ⇒ string
    new[] { "1" }.Select(int.Parse) ⇒ IEnumerable<int>
    new[] { 1 }.Select((x, i) => new { x, Even = i % 2 == 0 }) ⇒ IEnumerable<new { int x, bool Even }>
    new[] { 1 }.Aggregate(0L, (a, x) => a + x, a => a.ToString()) ⇒ string
    new[] { "a" }.SelectMany(x => x).GroupBy(x => x > 'a').ToDictionary(g => g.Key, g => g.ToList()) ⇒ Dictionary<bool, List<char>>
    new[] { "a" }.Concat(new object[0]) ⇒ IEnumerable<object>
    new[] { 1 }.Concat([2, 3]) ⇒ IEnumerable<int>
    new[] { 1 }.Select(async x => x) ⇒ IEnumerable<Task<int>>
    from a in new[] { 1 } orderby a select a ⇒ IOrderedEnumerable<int>
    from a in new[] { 1 } select a ⇒ IEnumerable<int>
    from a in new[] { 1 } let b = a * 0.5 from c in "a" where c > b group b by c ⇒ IEnumerable<IGrouping<char, double>>
    from a in new[] { 1 } join b in "a" on a equals b into g from c in g.DefaultIfEmpty() select (a, c) ⇒ IEnumerable<(int a, char c)>
    from string a in new System.Collections.ArrayList() select a.Length into b select b * 1m ⇒ IEnumerable<decimal>
    class Box { public string Select(Func<int, int> f) => ""; } from a in new Box() select a + 1 ⇒ string
    T F<T>(T a, T b) => a; F(1, 2.5) ⇒ double
    T F<T>(T[] a) => a[0]; F([1, 2L]) ⇒ long
    T F<T>(Action<T> a) => default; F((string s) => { }) ⇒ string
    class A<T> { public class B { public T C; } } class D : A<int> { } new D.B().C ⇒ int
    static class E { extension<T>(List<T> a) { public T Top => a[0]; } } new List<char>().Top ⇒ char
    static class E { extension<T>(List<T>) { public static T[] None() => []; } } List<char>.None() ⇒ char[]
    enum Color { Red } class A { public Color Color => Color.Red; } new A().Color ⇒ Color
  `),
  )('%s is %s', (source, type) => {
    expect(displayType(lastValue(source).type)).toBe(type);
  });
});

describe('the overload that is chosen', () => {
  it.each(
    rowsOf(`
    long a | double a ⇒ 1 ⇒ long a
    int a | uint a ⇒ (byte)1 ⇒ int a
    object a | string a ⇒ null ⇒ string a
    object a | int? a ⇒ 1 ⇒ int? a
    int a | params int[] a ⇒ 1 ⇒ int a
    object a | params int[] a ⇒ 1 ⇒ params int[] a
    int a | int a, int b = 0 ⇒ 1 ⇒ int a
    int a | ref int a ⇒ a: 1 ⇒ int a
    Action a | Func<string> a ⇒ () => 1.ToString() ⇒ Func<string> a
    Func<int> a | Func<double> a ⇒ () => 1 ⇒ Func<int> a
    Func<long> a | Func<double> a ⇒ () => 1 ⇒ Func<long> a
    Func<int, int> a | Func<string, int> a ⇒ x => x.Length ⇒ Func<string, int> a
    Action a | Func<Task> a ⇒ async () => { } ⇒ Func<Task> a
    object a | Func<int> a ⇒ () => 1 ⇒ Func<int> a
    IEnumerable<int> a | List<int> a ⇒ [1] ⇒ List<int> a
    int[] a | long[] a ⇒ [1] ⇒ int[] a
  `),
  )('of %s, for %s, is %s', (overloads, argument, chosen) => {
    const methods = overloads
      .split(' | ')
      .map(parameters => `public static int F(${parameters}) => 0;`);
    const call = lastValue(`class A { ${methods.join(' ')} } A.F(${argument})`);
    expect(call.kind === 'call' && displaySignature(call.method)).toBe(`F(${chosen})`);
  });

  it('is that of the most derived type, though a base has a better one', () => {
    const call = lastValue(
      'class A { public int F(int a) => 0; } class B : A { public int F(double a) => 0; } new B().F(1)',
    );
    expect(call.kind === 'call' && displaySignature(call.method)).toBe('F(double a)');
  });
});

describe('constants', () => {
  it.each([
    ['7 / -2 + 7 % -2', -2],
    ['unchecked(int.MaxValue + 1)', -(2 ** 31)],
    ['unchecked((byte)-1)', 255],
    ['1L << 65', 2n],
    ['-1 >>> 28', 15],
    ['~0u', 2 ** 32 - 1],
    ["(char)('a' + 1)", 98],
    ['0.1f + 0.2f', Math.fround(Math.fround(0.1) + Math.fround(0.2))],
    ['(int)-2.9', -2],
    ['1.50m * 2.0m', { mantissa: 3000n, scale: 3 }],
    ['6.00m / 2', { mantissa: 300n, scale: 2 }],
    ['2m / 3', { mantissa: 6666666666666666666666666667n, scale: 28 }],
    ['(decimal)0.1', { mantissa: 1n, scale: 1 }],
    ['const string a = "a"; $"{a}{nameof(a.Length)}" + "!"', 'aLength!'],
    ['enum E : long { A = 5, B, C = A | B, D } E.D', 8n],
    ['"a" + 1', undefined],
  ])('%s', (source, value) => {
    expect(lastValue(source).constant).toEqual(value);
  });
});
