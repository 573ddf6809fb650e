import { describe, expect, it } from 'vitest';
import { bindSource } from '../testing/bind-source.ts';
import { withMarks, withoutMarks } from '../testing/marked-source.ts';

/** Each line is a program. Its marks are all the diagnostics that it must get, with Roslyn's numbers. */
function check(title: string, programs: string): void {
  describe(title, () => {
    it.each(programs.trim().split(/\n\s*/))('%s', marked => {
      const source = withoutMarks(marked);
      expect(withMarks(source, bindSource(source).diagnostics)).toBe(marked);
    });
  });
}

check(
  'names',
  `
  var a = «CS0103:missing» + 1; a.Foo(x => x.Bar).Baz();
  «CS0246:Missing» a = null; a.Foo();
  var a = "text".«CS1061:Lenght»;
  var a = Math.«CS0117:Pi»;
  var a = new System.«CS0234:Missing»();
  var a = new «CS0246:StringBuilder»();
  record R(«CS0246:Missing» A, int B);
  «CS0305:List» a = null;
  var a = «CS0841:b»; var b = 1;
  var a = 1; var «CS0128:a» = 2;
  { var «CS0136:a» = 1; } var a = 2;
  var a = «CS0119:Console»;
  var a = «CS1955:A»(); class A { }
  var a = new List<int>().«CS1955:Capacity»();
  var a = new A().«CS0122:b»; class A { int b; }
  var a = new «CS0122:A»(); class A { A() { } }
  var a = «CS0120:A.B»; class A { public int B; }
  class A { void B() { } static void C() { «CS0120:B»(); } }
  var a = «CS0176:new A().B»; class A { public static int B; }
  class A { int b = 1; int c = «CS0236:b»; }
  class A { static object B() => «CS0026:this»; }
  var a = 1; Func<int> f = static () => «CS8820:a»;
  void F(ref int a) { Func<int> f = () => «CS1628:a»; }
  var a = new[] { 1 }.«CS0119:ToList».Count;
  var a = new[] { 1 }.Where(x => x > 1).«CS0411:ThenBy»(x => x);
  var a = 5.«CS0411:Where»(x => true);
  var a = 5.«CS1929:Twice»(); static class E { public static string Twice(this string a) => a + a; }
  var a = new[] { 1 }.Select(x => x); a.«CS1061:Add»(1);
  var a = new[] { 1 }.«CS1501:Skip»();
  var a = new[] { 1 }.«CS8917:Sum»;
  var a = $"{new[] { 1 }.Distinct().«CS1503:Count»}";
  int F(int a) => a; var b = new[] { 1 }.Where(«CS0407:F»);
  bool F(string a) => true; var b = new[] { 1 }.Where(«CS1503:F»);
  var a = new[] { new { B = 1 }, new { C = «CS0103:missing» } };
  var a = new { B = 1 }.«CS1955:B»();
  var a = new A { «CS1914:B» = 1 }; class A { public static int B; }
  int[] F() => []; var q = from a in «CS0119:F» select a;
`,
);

check(
  'conversions',
  `
  int a = «CS0029:"1"»;
  int a = «CS0266:1.5»;
  int a = «CS0037:null»;
  decimal a = «CS0664:1.5»;
  byte a = «CS0031:256»;
  var a = «CS0221:(byte)256»;
  var a = «CS0220:int.MaxValue + 1»;
  var a = «CS0020:1 / 0»;
  var a = «CS0030:(int)"1"»;
  int? a = 1; int b = «CS0266:a»;
  List<int> a = «CS0266:new[] { 1 }.Where(x => true)»;
  int[] a = «CS0029:new List<int>()»;
  List<object> a = «CS0029:new List<string>()»;
  IEnumerable<object> a = «CS0266:new List<int>()»;
  var a = 1; if («CS0029:a = 2») { }
  byte a = 1; a = «CS0266:a + a»;
  var a = 1; «CS0266:a += 1.5»;
  var a = 1; «CS0029:a += "b"»;
  var a = «CS0173:true ? 1 : "a"»;
  var a = «CS0173:true ? 1 : null»;
  var a = true; short b = «CS0266:a ? 1 : 2»;
  var a = «CS0826:new[] { 1, "a" }»;
  var «CS0815:a» = null;
  var «CS0815:a» = Console.WriteLine();
  var a = «CS9176:[1]»;
  var a = «CS8917:x => x»;
  int a = new[] { 1 }.«CS0428:Count»;
  List<int> a = «CS0622:{ 1 }»;
  var a = «CS0077:new object() as int»;
  var a = 1; const int b = «CS0133:a»;
  T F<T>() => «CS0403:null»;
  void F<T>() where T : class { } «CS0452:F»<int>();
  void F<T>(T a) where T : IDisposable { } «CS0311:F»("a");
`,
);

check(
  'operators',
  `
  var a = «CS0019:1m * 1.5»;
  var a = «CS0019:"a" < "b"»;
  var a = «CS0019:"a" == 'a'»;
  var a = «CS0019:1 && true»;
  var a = «CS0019:1 ?? 2»;
  ulong a = 1; long b = 2; var c = «CS0034:a + b»;
  var a = «CS0023:!1»;
  var a = «CS0019:new[] { 1 }.Count > 0»;
  var a = «CS0019:new A() == new A()»; struct A { }
  var a = «CS0019:new object() == 1»;
  bool F<T>(T a, T b) => «CS0019:a == b»;
  var a = «CS0021:new[] { 1 }.Select(x => x)[0]»;
  var a = «CS0022:new int[1, 1] { { 1 } }[0]»;
  «CS0201:1 + 1»;
`,
);

check(
  'calls',
  `
  "a".«CS1501:ToUpperInvariant»(1);
  void F(int a) { } «CS7036:F»();
  void F(int a) { } F(«CS1503:"a"»);
  void F(int a) { } F(«CS1739:b»: 1);
  var a = 0; int.TryParse("1", «CS1620:a»);
  var a = new «CS1729:A»(1); class A { }
  var a = new «CS7036:A»(); record A(int B);
  var a = new «CS7036:A»(1); class A { public A() { } public A(int b, int c) { } }
  var a = new «CS0144:IDisposable»();
  A.«CS0121:F»(null); class A { public static void F(string a) { } public static void F(int[] a) { } }
  T F<T>() => default; «CS0411:F»();
  new[] { 1 }.Where(x => «CS0029:x»);
  new[] { 1 }.Where(x => x.«CS1061:Foo»).Select(x => x.Bar);
  new[] { 1 }.Select(x => new[] { 2 }.Select(y => x + «CS0103:z»));
  new[] { 1 }.Where(«CS1593:() => true»);
  new[] { "a" }.«CS1929:Sum»();
  new[] { "a" }.Sum(x => «CS0029:x»);
  new[] { 1 }.«CS0411:SelectMany»(x => x);
  new[] { 1 }.«CS0411:Select»(x => Console.WriteLine(x));
  Func<int, int> f = «CS1593:(a, b) => a»;
  Action f = () => «CS0201:1»;
  new[] { 1 }.Where(«CS1643:x => { x++; }»);
  System.Linq.Expressions.Expression<Func<string, int?>> f = a => «CS8072:a?.Length»;
  Func<int> f = () => 1; «CS1593:f»(1);
  void F(string a) { } Action<int> f = «CS0123:F»;
  Action<string> f = null; var g = new Action<int>(«CS0123:f»);
  var a = new «CS9035:A»(); class A { public required int B { get; init; } }
  var a = new A { «CS0117:B» = 1 }; class A { }
  class A(int b) { } class «CS7036:B» : A { }
`,
);

check(
  'queries',
  `
  var q = from a in «CS1936:1» select a;
  var q = from a in «CS1934:new System.Collections.ArrayList()» select a;
  var q = from a in new[] { 1 } where «CS0029:a» select a;
  var q = from a in new[] { 1 } «CS1941:join» b in new[] { "a" } on a equals b select a;
  var q = from a in new[] { 1 } join b in new[] { 1 } on «CS1937:b» equals «CS1938:a» select a;
  var q = from a in new[] { 1 } «CS1943:from» b in a select b;
  var q = from a in new[] { 1 } group a by a into g select «CS0103:a»;
  var q = from a in new[] { 1 } let «CS1930:a» = 1 select 1;
  var a = 1; var q = from «CS1931:a» in new[] { 1 } select 1;
  var q = from a in new[] { 1 } select «CS1947:a»++;
  var q = from a in new[] { 1 } select new { «CS0746:a + 1» };
  var q = from a in new[] { "" } from b in a.Split() select new { a.Length, «CS0833:b.Length» };
`,
);

check(
  'writes',
  `
  var a = new { B = 1 }; «CS0200:a.B» = 2;
  var a = "a"; «CS0200:a[0]» = 'b';
  «CS8852:new A(1).B» = 2; record A(int B);
  «CS0272:new A().B» = 2; class A { public int B { get; private set; } }
  «CS0191:new A().B» = 2; class A { public readonly int B; }
  foreach (var a in "a") «CS1656:a» = 'b';
  const int a = 1; «CS0131:a» = 2;
  var a = new List<(int B, int C)>(); «CS1612:a[0].B» = 1;
  var a = new List<int>(); int.TryParse("1", out «CS0206:a[0]»);
  «CS0070:new A().B»(); class A { public event Action B; }
`,
);

check(
  'statements and patterns',
  `
  foreach (var a in «CS1579:1») { }
  «CS0139:break;»
  void F() { «CS0127:return» 1; }
  int F() { «CS0126:return»; }
  List<int> «CS1624:F»() { yield return 1; }
  IEnumerable<int> F() { yield return 1; «CS1622:return» null; }
  void F(Task a) { «CS4033:await» a; }
  using (var «CS1674:a = 1») { }
  try { } catch (Exception) { } catch («CS0160:FormatException») { }
  switch (1) { case 1: break; case «CS0152:1»: break; }
  var a = 1 switch { > 0 => 1, «CS8510:> 5» => 2, _ => 3 };
  var a = 1; var b = a is «CS8121:string» c;
  var a = 1; var b = 2 is «CS9135:a»;
  var «CS8132:(a, b)» = (1, 2, 3);
`,
);

check(
  'declarations',
  `
  class A { } class «CS0101:A» { }
  class A : «CS0146:B» { } class B : A { }
  class A { const int «CS0110:B» = C, C = B; }
  class A { } class B { } class C : A, «CS1721:B» { }
  class A { «CS0825:var» b = 1; }
  var a = 1; class A { int B() => «CS8801:a»; }
  class A { void «CS5001:Main»() { } }
`,
);

check(
  'valid C# that does not run',
  `
  «unsupported:dynamic» a = 1; a.Foo();
  using «unsupported:Newtonsoft.Json»; var a = JsonConvert.SerializeObject(1);
  var a = new «unsupported:Uri2»();
  new A().Inherited(); class A : «unsupported:Uri2» { int B() => Other; }
  void F<T>(T a) where T : «unsupported:Uri2» => a.Inherited();
  using static System.Uri2; var a = 1;
  using static System.Uri2; int a = «CS0029:"1"»;
  using static «unsupported:System.Uri2»; var a = Imported();
  var a = "a".«unsupported:Intern2»();
  var a = "a".«unsupported:Substring»(1, 2, 3);
  var a = new object() is «unsupported:(1, 2)»;
`,
);
