import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { XDocument, XElement, XNode } from '../../../../engine/xml/index.ts';
import { unpackXml } from '../../../data/files/content/xml.ts';
import type { Settings } from '../../../data/files/data-file.ts';
import { checkCase, readFixture, runWithFiles } from '../../testing/cases.ts';
import { read } from '../../testing/read.ts';

const readRoot = async (text: string, choices?: Settings) =>
  (await read(text, 'a.xml', choices)).value as XElement;

const spell = (node: XNode): string => node.toString({ disableFormatting: true });

describe('white space', () => {
  test('stays between the words of mixed content', () => checkCase('xml-mixed-content'));

  test.each([
    '<p>A <b>very</b> <i>good</i> book</p>',
    '<p><b>very</b>\n<i>good</i> book</p>',
    '<p>A <span><b>very</b>\n<i>good</i></span></p>',
    '<p><first>Ada</first> <last>King</last></p>',
    '<p><![CDATA[a]]> <![CDATA[b]]></p>',
    '<sep> </sep>',
    '<p xml:space="preserve">\n<b>\n</b></p>',
  ])('is kept in %j', async text => {
    expect(spell(await readRoot(text))).toBe(text);
  });

  test.each([
    '<a>\r\n\t<b>1</b>\r\n\t<c>\n</c>\n</a>',
    '<a> <b>1</b> <!-- one -->\n</a>',
    '<a>\n  <![CDATA[text]]>\n</a>',
    '<a xml:space="preserve"><b xml:space="default">\n<c/></b></a>',
  ])('that only indents %j is dropped, as by XElement.parse', async text => {
    expect(spell(await readRoot(text))).toBe(spell(XElement.parse(text)));
  });

  test('is all kept by a setting', async () => {
    const text = '<a>\n  <b>1</b> <!-- one -->\n</a>';
    expect(spell(await readRoot(text, { keepsWhitespace: true }))).toBe(text);
  });
});

test('a stored file has the tree that parsing gives', async () => {
  const leaf = fc.constantFrom(
    ...['a &amp; 😀', ' ', '\n', '<!--c-->', '<![CDATA[<]]>', '<![CDATA[]]>', '<?pi x?>'],
    ...['<e/>', '<e></e>', '<__proto__ constructor=""/>', '<n:e n:a="1" a="&#10;"/>'],
  );
  const { content } = fc.letrec<{ content: string; element: string }>(tie => ({
    content: fc
      .array(fc.oneof(leaf, leaf, leaf, tie('element')), { maxLength: 4 })
      .map(n => n.join('')),
    element: fc
      .tuple(
        fc.constantFrom('', ' xmlns="urn:d"', ' xmlns=""', ' xmlns:n="urn:{m}"'),
        tie('content'),
      )
      .map(([attributes, inner]) => `<b${attributes}>${inner}</b>`),
  }));
  const property = fc.asyncProperty(content, async inner => {
    const text = `<r xmlns:n="urn:n">${inner}</r>`;
    const stored = await readRoot(text, { keepsWhitespace: true });
    const parsed = XElement.parse(text, { preserveWhitespace: true });
    expect(spell(stored)).toBe(spell(parsed));
    expect(XNode.deepEquals(stored, parsed)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('the document', () => {
  const text = `<?xml version="1.0" standalone="yes"?><!--first--><!DOCTYPE a [<!ENTITY e "x">]><?pi x?><a><b>&e;</b></a><!--last-->`;

  test('has the declaration and all that stands around the root', async () => {
    const root = await readRoot(text);
    const document = root.element('b')?.document;
    expect(document?.root).toBe(root);
    expect(root.document).toBe(document);
    expect(String(document?.declaration)).toBe('<?xml version="1.0" standalone="yes"?>');
    expect(String(document)).toBe(String(XDocument.parse(text)));
  });

  test('does not own the root until it is asked for', async () => {
    const root = await readRoot(text);
    expect(new XElement('all', root).firstNode).toBe(root);
    expect(root.document).toBeUndefined();
  });

  test('can be reached from a snippet', async () => {
    const code = '[files.book.document.declaration.encoding, files.book.document.firstNode.value]';
    expect(await runWithFiles(code, [await readFixture('book.xml')])).toEqual([
      { dump: ['UTF-8', ' licence header '] },
    ]);
  });
});

test('a file that the first reader stored keeps its tree', () => {
  expect(unpackXml('<p><b>very</b> <i>good</i></p>').value).toBe('verygood');
});

test('a file that the second reader stored keeps its document', () => {
  const content = `{"declaration":{"version":"1.0"},"before":[{"kind":"comment","value":"c"}],
    "after":[{"kind":"instruction","target":"pi","data":"x"}],"names":[["a","urn:a"],["id",""]],
    "root":[0,1,1,"7",3,"text",{"kind":"cdata","value":"<"},0,0,1,""]}`;
  const { document } = unpackXml(content);
  expect(`${document?.declaration}${spell(document!)}`).toBe(
    '<?xml version="1.0"?><!--c--><a id="7" xmlns="urn:a">text<![CDATA[<]]><a></a></a><?pi x?>',
  );
});
