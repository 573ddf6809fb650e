import { describe, expect, it } from 'vitest';
import { cursorIn, service } from '../testing/ask.ts';

const pets = `
class Pet { public string Name { get; set; } public int Age { get; set; } public int Legs => 4; int secret; public Kind Kind; }
enum Kind { Cat, Dog }`;
const namesAt = (code: string): string[] =>
  service
    .complete(...cursorIn(`var pets = new List<Pet>();\n${code}${pets}`))
    .map(({ name }) => name);

describe('completion', () => {
  it.each([
    'pets[0].‸',
    'pets[0].Na‸me.Dump();',
    'pets[0]?.‸',
    'pets[0].‸\npets = null;',
    'pets[0].‸\nvar next = 1;',
    'pets.Where(p => p.‸',
    'pets.Where(p => p.‸).ToList();',
    'pets.Where(p => { return p.‸ });',
    'pets.Select((p, i) => p.‸',
    'pets.Sum(p => p.‸)',
    'pets.OrderBy(p => p.Age).ThenBy(p => p.‸',
    'pets.GroupBy(p => p.Age).Select(g => new { Top = g.Max(p => p.‸',
    'pets.Join(pets, a => a.‸',
    'pets.Join(pets, a => a.Age, b => b.‸)',
    'pets.Join(pets, a => a.Age, b => b.Age, (a, b) => b.‸',
    'pets.ToDictionary(p => p.Name, p => p.‸',
    'pets.Aggregate(0, (sum, p) => sum + p.‸',
    'var q = from p in pets where p.‸',
    'var q = from p in pets\nwhere p.‸\nselect p;',
    'var q = from p in pets let n = 1 orderby p.‸',
    'var q = from p in pets join o in pets on p.‸',
    'var q = from p in pets join o in pets on p.Age equals o.‸',
    'var q = from p in pets group p by p.‸',
    'var q = from p in pets group p.‸',
    'var q = from p in pets group p by p.Age into g select g.First().‸',
    'foreach (var p in pets) Console.WriteLine($"{p.‸}");',
    'foreach (var p in pets) { if (p.‸',
    'var p = new Pet { ‸ };',
    'Pet p = new() { ‸',
    'var old = pets[0] is { ‸ };',
  ])('starts with the data of an element in %s', code => {
    expect(namesAt(code).slice(0, 2)).toEqual(['Name', 'Age']);
  });

  it('offers only members that can be used', () => {
    expect(namesAt('pets[0].‸')).not.toContain('secret');
    expect(namesAt('pets[0].‸')).not.toContain('Where');
    expect(namesAt('new Pet { Name = "", ‸ }')).toEqual(['Age', 'Kind']);
    expect(namesAt('Kind.‸').slice(0, 2)).toEqual(['Cat', 'Dog']);
    expect(namesAt('string.‸')).toContain('Join');
    expect(namesAt('string.‸')).not.toContain('Length');
    expect(namesAt('new System.Text.‸')).toContain('StringBuilder');
    expect(namesAt('int? n = 1; n?.‸')).not.toContain('HasValue');
  });

  it('puts the most useful first', () => {
    expect(namesAt('pets.AsEnumerable().‸').slice(0, 3)).toEqual(['Where', 'Select', 'OrderBy']);
    expect(namesAt('pets.Where(p => ‸').slice(0, 2)).toEqual(['p', 'pets']);
    expect(namesAt('from p in pets let n = 1 select ‸').slice(0, 2)).toEqual(['p', 'n']);
    expect(namesAt('List<int> numbers = new ‸')[0]).toBe('List<int>');
    expect(namesAt('var isCat = pets[0].Kind == ‸')[0]).toBe('Kind');
  });

  it.each([
    ['var q = from p ‸', 'in'],
    ['var q = from p in pets ‸', 'where'],
    ['var q = from p in pets\n  wh‸\n  select p;', 'where'],
    ['var q = from p in pets orderby p.Age ‸', 'descending'],
    ['var q = from p in pets group p ‸', 'by'],
    ['var q = from p in pets group p by p.Age ‸', 'into'],
    ['var q = from p in pets join o in pets ‸', 'on'],
    ['var q = from p in pets join o in pets on p.Age ‸', 'equals'],
    ['foreach (var p ‸', 'in'],
  ])('knows the next word of %s', (code, word) => {
    expect(namesAt(code)[0]).toBe(word);
  });

  it('offers keywords, types and data sets at the start of a statement', () => {
    expect(namesAt('‸')).toEqual(
      expect.arrayContaining(['foreach', 'var', 'Console', 'Pet', 'movies']),
    );
    expect(namesAt('class Shop { pu‸ }')).toContain('public');
    expect(namesAt('class Shop { public st‸ }')).toEqual(
      expect.arrayContaining(['static', 'string']),
    );
  });

  it.each([
    '// pets.‸',
    '"pets.‸"',
    '$"pe‸ {1}"',
    'var x = 4.‸',
    'var p‸',
    'int p‸ = 1;',
    'var q = from p‸',
    'void F(int p‸) { }',
  ])('offers nothing in %s', code => expect(namesAt(code)).toEqual([]));

  it('describes an entry', () => {
    expect(service.describeCompletion(...cursorIn('movies.‸'), 'Where')).toEqual({
      signature: expect.stringMatching(/Where<TSource>\(.*predicate\) \(\+1 overload\)$/),
      documentation: 'Keeps the elements that pass a test.',
    });
  });
});
