import { describe, expect, test } from 'vitest';
import { compile } from '../../../compile.ts';
import { library } from '../../../testing/library.ts';
import { runInSandbox as run, sandbox } from '../../../testing/run-in-sandbox.ts';

describe('XML', () => {
  test('is loaded only by a program that refers to it', async () => {
    const code = 'using System.Xml.Linq; new XElement().Dump(); class XElement { }';
    expect((await run(code)).uses.packs).toEqual([]);
    expect((await sandbox()).script).not.toContain('XProcessingInstruction');
  });

  test('is dumped as XML, and a name as text', async () => {
    const { values, uses } = await run(`using System.Xml.Linq;
      var tree = new XElement("a", new XAttribute("b", 1.5m), new XElement("c"));
      tree.Dump();
      new { tree.Name, Child = (object)tree.FirstNode }.Dump();`);
    expect(uses.packs).toEqual(['xml']);
    expect(values).toMatchObject([
      { kind: 'xml', type: 'XElement', start: '<a b="1.5"><c /></a>' },
      { values: ['a', { kind: 'xml' }] },
    ]);
  });

  test.each([
    ['(int)new XElement("a").Element("b")', 'System.ArgumentNullException', '(int?)'],
    ['new XElement("a/b")', 'System.Xml.XmlException', 'Elements("book")'],
    ['XElement.Parse("<a>&</a>")', 'System.Xml.XmlException', '&amp;'],
    ['new XDocument("<a/>")', 'System.ArgumentException', 'XDocument.Parse'],
  ])('%s fails with advice', async (code, name, advice) => {
    const { values } = await run(`using System.Xml.Linq; ${code}`);
    expect(values).toMatchObject([
      { name, hint: expect.stringContaining(advice), frames: [{ line: 1 }] },
    ]);
  });

  test('that feeds on itself is stopped', async () => {
    const code =
      'using System.Xml.Linq; var a = new XElement("a", new XComment("")); a.Add(a.Nodes());';
    expect((await run(code)).shown).toEqual([{ thrown: expect.stringContaining('ToList()') }]);
  });

  test('has no subclasses', () => {
    const code = 'class Book() : System.Xml.Linq.XElement("book") { }';
    expect(compile(code, library)).toMatchObject({ errors: [{ kind: 'unsupported' }] });
  });
});
