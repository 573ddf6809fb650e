import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Enumerable, from } from '../index.ts';
import { XAttribute, XDocument, XElement, XName, XNamespace, XNode } from './index.ts';

const failureOf = action => {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
};
const nested = depth => '<a>'.repeat(depth) + '</a>'.repeat(depth);

describe('bad XML', () => {
  test.each([
    ['<a>\n  <b>\n</a>', 3, 1, 'Missing end tag for element b'],
    ['<a>\r  <b>\r\n</a>', 3, 1, 'Missing end tag'],
    ['<a>😀😀\n<b x=1/></a>', 2, 6, 'Attribute value expected'],
    ['\uFEFF<a/><b/>', 1, 5, 'Extra content'],
    ['<a>\n <x:b/></a>', 2, 2, "'x' is an undeclared prefix"],
    ['books.xml', 1, 1, 'Root element is missing'],
  ])('%j has its line and column', (text, line, column, message) => {
    const error = failureOf(() => XElement.parse(text));
    expect(error).toMatchObject({ name: 'XmlError', line, column });
    expect(error.message).toContain(message);
    expect(error.message).toContain(`Line ${line}, column ${column}.`);
  });

  test('an external entity is refused, and an external DTD is only kept', () => {
    const text = '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>';
    expect(() => XElement.parse(text)).toThrow('&e; is external');
    expect(XDocument.parse('<!DOCTYPE a SYSTEM "a.dtd"><a/>').documentType.systemId).toBe('a.dtd');
  });

  test('entities cannot multiply without end', () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
    );
    const laughs = `<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e12;</a>`;
    expect(() => XElement.parse(laughs)).toThrow('limit of 10,000,000 characters');
    expect(() => XElement.parse('<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>')).toThrow(
      'refers to itself',
    );
  });

  test.each([1001, 100_000])('nesting of %i is refused where it passes the limit', depth => {
    const error = failureOf(() => XElement.parse(nested(depth)));
    expect(error).toMatchObject({ name: 'XmlError', line: 1, column: 3001 });
    expect(error.message).toContain('limit of 1,000');
  });

  test('nesting up to the limit works, and a deeper tree that is built cannot be written', () => {
    const root = XElement.parse(nested(1000));
    expect(new XElement(root).toString({ disableFormatting: true })).toBe(nested(1000));
    const deeper = new XElement('a', root);
    expect(deeper.descendants().count()).toBe(1000);
    expect(() => `${deeper}`).toThrow('limit of 1,000');
  });
});

test.each([
  [() => new XElement('a', { b: 1 }), 'ArgumentError', 'XAttribute of each property'],
  [() => new XElement('a', new Date(NaN)), 'ArgumentError', 'valid date'],
  [() => new XElement('a').elements('b/c'), 'XmlError', 'not a path'],
  [() => new XElement('a').element('x:b'), 'XmlError', 'XNamespace.get'],
  [() => new XAttribute('year', 'soon').toNumber(), 'FormatError', 'The attribute year'],
  [() => XElement.parse('<a>R & D</a>'), 'XmlError', '&amp;'],
  [() => from([1]).remove(), 'InvalidCastError', 'LINQ to XML'],
  [
    () =>
      XElement.parse('<a><b/><c/></a>')
        .descendants()
        .forEach(e => e.remove()),
    'InvalidOperationError',
    'toArray()',
  ],
])('%s teaches', (action, name, hint) => {
  expect(failureOf(action)).toMatchObject({ name, hint: expect.stringContaining(hint) });
});

test('a refused change leaves the tree as it was', () => {
  const root = XElement.parse('<a i="1"><b/></a>');
  const before = `${root}`;
  expect(() => root.element('b').replaceWith(new XAttribute('j', 1))).toThrow();
  expect(() => root.replaceNodes(new XDocument())).toThrow();
  expect(() => root.replaceAll(new XDocument())).toThrow();
  expect(`${root}`).toBe(before);
});

test('names are shared, so that they serve as keys', () => {
  const shop = XNamespace.get('urn:shop');
  expect(XName.get(shop + 'a')).toBe(shop.getName('a'));
  expect(`${shop}`).toBe('urn:shop');
  const counts = XElement.parse('<r><a/><b/><a/></r>')
    .elements()
    .countBy(e => e.name);
  expect(JSON.stringify([...counts])).toBe('[["a",2],["b",1]]');
});

test('a date without a zone is local', () => {
  expect(new XElement('a', '2025-03-31').toDate()).toEqual(new Date(2025, 2, 31));
});

test('200,000 children can be built, written, read and removed', () => {
  const wide = new XElement(
    'r',
    Enumerable.range(0, 200_000).select(n => new XElement('n', n)),
  );
  const root = XElement.parse(`${wide}`);
  root.elements().skip(1).remove();
  expect(`${root}`).toBe('<r>\n  <n>0</n>\n</r>');
});

test('any text, in any namespaces, survives a round trip', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a <>&"\']\n\t😀'), minLength: 1 });
  const name = fc.constantFrom('a', 'b', '{urn:u}a', '{urn:v}b');
  const { element } = fc.letrec(tie => ({
    element: fc
      .tuple(
        name,
        fc.dictionary(name, text),
        fc.array(fc.oneof({ maxDepth: 3 }, text, tie('element')), { maxLength: 3 }),
      )
      .map(
        ([tag, attributes, content]) =>
          new XElement(
            tag,
            Object.entries(attributes).map(pair => new XAttribute(...pair)),
            content,
          ),
      ),
  }));
  fc.assert(
    fc.property(element, built => {
      const read = XElement.parse(built.toString({ disableFormatting: true }), {
        preserveWhitespace: true,
      });
      read
        .descendantsAndSelf()
        .attributes()
        .where(a => a.isNamespaceDeclaration)
        .remove();
      expect(XNode.deepEquals(read, built)).toBe(true);
    }),
    { seed: 1 },
  );
});
