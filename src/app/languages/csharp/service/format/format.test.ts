import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../edits.ts';
import { format } from './format.ts';

const formatted = (source: string): string =>
  applyEdits(source, format(source, { start: 0, end: source.length }));

const tidy = `using System.Text;

// The totals.
var query = from m in movies
            join s in singers on m.Id equals s.Id into found
            where (m.Rating > 4) && !m.Name.Contains("a  b")
            select new
            {
                m.Name,
                Count = found.Count()
            };
var names = movies
    .Where(m => m.Rating >= -1)
    .Select(m =>
    {
        var name = m?.Name ?? $"{m.Id,3}  x";
        return name[^1..];
    });
Dictionary<string, List<int?>> map = new() { ["a"] = [1, .. rest] };
for (var i = 0; i < 3; i++)
    if (i is > 1 and < 5)
        F(i >> 1, name: (int)-i, ok ? a[0]! : - -i);
    else if (i == 0)
    {
        var (a, b) = (1, typeof(List<>));
        /* Nothing more. */
    }
    else
        continue;
switch (x)
{
    case 1:
    case 2:
        x >>= 1; // Halve it.
        break;
    default:
    {
        break;
    }
}
try
{
    await F();
}
catch (Exception e) when (e is not null) { }
finally
{
    do
    {
        x--;
    }
    while (x > 0);
}

[Serializable]
class Box<T> : Base, IBox where T : class, new()
{
    /// <summary>The size.</summary>
    public int[] Size { get; set; } = { 1, 2 };
    public Box(int n) : base(n) { }
    public static bool operator >=(Box<T> a, Box<T> b) => true;
    public string this[int i] => i switch
    {
        < 0 => "low",
        _ => "high"
    };
}
enum Kind { Cat, Dog }
`;

describe('format', () => {
  it('leaves tidy code as it is, and restores its indentation and spaces', () => {
    expect(formatted(tidy)).toBe(tidy);
    expect(formatted(tidy.replace(/^ +/gm, ''))).toBe(tidy);
    expect(formatted(tidy.replace(/ ([=?]|=>|&&) /g, '$1').replaceAll(', ', '  ,'))).toBe(tidy);
  });

  it.each([
    ['if(a){b();c();}else{d();}', 'if (a)\n{\n    b();\n    c();\n}\nelse\n{\n    d();\n}'],
    [
      'var q=from a in b where a>1 select a;',
      'var q = from a in b\n        where a > 1\n        select a;',
    ],
    ['a.B(x=>x).C(x=>x).D();', 'a\n    .B(x => x)\n    .C(x => x)\n    .D();'],
    ['a.B().C()\n.D().E();', 'a.B()\n    .C()\n    .D()\n    .E();'],
    [`a.B(${'x'.repeat(95)}).C();`, `a\n    .B(${'x'.repeat(95)})\n    .C();`],
    ['var a = new B {\nC = 1, D = 2 };', 'var a = new B\n{\n    C = 1,\n    D = 2\n};'],
    ['a();\r\n\r\n\r\n  b();c();', 'a();\r\n\r\nb();\r\nc();'],
    ['#if X\n  a (  ;\n#endif\n  b ( );', '#if X\n  a (  ;\n#endif\nb();'],
    ['var  a = """\n   x\n  """;', 'var a = """\n   x\n  """;'],
    ['var  a = (', 'var  a = ('],
  ])('lays out %j', (source, expected) => expect(formatted(source)).toBe(expected));

  it('changes only the selected part', () => {
    const source = 'a ( );\nb ( );';
    expect(applyEdits(source, format(source, { start: 7, end: 13 }))).toBe('a ( );\nb();');
  });

  const folder = new URL('../../programs/language/', import.meta.url);
  it.each(readdirSync(folder).filter(name => name.endsWith('.cs')))(
    'settles at once on %s',
    name => {
      const source = `  ${readFileSync(new URL(name, folder), 'utf8')}`;
      const once = formatted(source);
      expect(once).not.toBe(source);
      expect(once.replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
      expect(formatted(once)).toBe(once);
    },
  );
});
