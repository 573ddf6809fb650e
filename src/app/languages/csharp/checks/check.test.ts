import { describe, expect, test } from 'vitest';
import { analyze } from '../analyze.ts';
import { library } from '../testing/library.ts';
import { withMarks, withoutMarks } from '../testing/marked-source.ts';

function expectMarks(marked: string) {
  const source = withoutMarks(marked);
  const errors = analyze(source, library).diagnostics.filter(
    ({ severity }) => severity !== 'warning',
  );
  expect(withMarks(source, errors)).toBe(marked);
}

describe('definite assignment', () => {
  test.each([
    'int x; _ = «CS0165:x» + x;',
    'int x; if (args.Length > 0) x = 1; «CS0165:x»++;',
    'int x; if (args.Length > 0) x = 1; else throw new Exception(); x++;',
    'int x; while (true) { x = 1; break; } x++;',
    'int x; foreach (var a in args) x = 1; «CS0165:x»++;',
    'int x; try { x = 1; } catch { } «CS0165:x»++;',
    'int x; try { } finally { x = 1; } x++;',
    'int x; switch (args.Length) { case 0: x = 1; break; } «CS0165:x»++;',
    'int x; switch (args.Length) { case < 1: x = 1; break; case >= 1: x = 2; break; } x++;',
    'int x; Action a = () => x = 1; «CS0165:x»++;',
    'int x; Set(); x++; void Set() => x = 1;',
    '«CS0165:Show()»; int x = 1; void Show() => Console.WriteLine(x);',
    'if (args.Length > 0 && int.TryParse("", out var n)) n++; else «CS0165:n»++;',
    'if (args.Length == 0 || int.TryParse("", out var n) == false) return; n++;',
    'object o = 1; if (o is not int n) return; n++;',
    'Dictionary<int, int> d = null; if (d?.TryGetValue(1, out var v) == true) v++;',
    'P p; p.X = 1; _ = p.X + «CS0170:p.Y»; struct P { public int X, Y; }',
    '(int, int) t; t.Item1 = t.Item2 = 1; var u = t;',
    'void F(out int x) { if (args.Length > 0) «CS0177:return;» x = 1; }',
    'void F(out int x) { x = «CS0269:x» + 1; }',
  ])('%s', expectMarks);
});

describe('reachability', () => {
  test.each([
    'int «CS0161:F»(bool b) { if (b) return 1; }',
    'int F() { while (true) { } }',
    'int «CS0161:F»() { G(); void G() => throw new Exception(); }',
    'int F(bool b) { switch (b) { case true: return 1; case false: return 0; } }',
    'async Task F() { await Task.FromResult(1); } IEnumerable<int> G() { yield return 1; }',
    'Func<int, int> f = «CS1643:x => { if (x > 0) return 1; }»;',
    'switch (args.Length) { «CS0163:case 0:» Console.Write(1); «CS8070:case 1:» Console.Write(2); }',
  ])('%s', expectMarks);
});

describe('declarations', () => {
  test.each([
    'interface I { void F(); } class «CS0535:C» : I { }',
    'interface I { void F(); } class «CS0737:C» : I { void F() { } }',
    'interface I { int F(); } class «CS0738:C» : I { public void F() { } }',
    'abstract class A { public abstract int P { get; } } class «CS0534:C» : A { }',
    'class C { public override string «CS0115:Tostring»() => ""; }',
    'class A { public void F() { } } class C : A { public override void «CS0506:F»() { } }',
    'class A { public virtual A F() => this; } class C : A { public override C F() => this; }',
    'class C { void F(int a) { } void «CS0111:F»(int b) { } int x; int «CS0102:x»; }',
    'class C { void «CS0542:C»() { } }',
    'static class C { int «CS0708:x»; }',
    'class C { public abstract void «CS0513:F»(); }',
    'class S { } public class C { public List<S> «CS0050:All»() => null; }',
    'class C { static int «CS1106:Twice»(this int n) => n * 2; }',
    'record R { public override bool «CS0111:Equals»(object other) => true; }',
    'record R { public virtual bool Equals(R other) => true; }',
    'struct «CS8983:S» { public int X { get; set; } = 1; }',
    'struct S { int x = 1; public S() { } } struct T(int a) { int x = a; } struct U { const int X = 1; }',
    'var movies = new[] { 1 }; class C { int F() => «CS8801:movies».Count; }',
  ])('%s', expectMarks);
});

describe('modifiers', () => {
  test.each([
    'readonly class «CS0106:C» { } static struct «CS0106:S» { } static record «CS0106:R»;',
    'class C { public readonly int «CS0106:P» { get; } public virtual int «CS0106:x»; }',
    'class C { public override «CS0106:C»() { } async int «CS0106:P» => 1; }',
    'struct S { public readonly int F() => 1; public virtual void «CS0106:G»() { } }',
    'class C { public private int «CS0107:x»; protected internal int y; private protected int z; }',
    'class C { public static virtual void «CS0112:F»() { } static const int «CS0504:X» = 1; }',
    'class C { public virtual override string «CS0113:ToString»() => ""; }',
    'abstract class C { public abstract virtual void «CS0503:F»(); }',
    'class C { public sealed void «CS0238:F»() { } public static «CS0515:C»() { } }',
    'private class «CS1527:C» { } class D { private class E { } }',
    'abstract sealed class «CS0418:C» { } static sealed class «CS0441:D» { }',
    'interface I { static abstract void F(); static virtual void G() { } sealed void H() { } }',
  ])('%s', expectMarks);
});
