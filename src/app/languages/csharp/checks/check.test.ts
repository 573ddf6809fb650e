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
  ])('%s', expectMarks);
});
