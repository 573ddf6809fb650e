import { expect, test } from 'vitest';
import { Enumerable } from '../../engine/index.ts';
import { XDocument, XElement } from '../../engine/xml/index.ts';
import { previewText } from '../table/preview.ts';
import { xmlText } from '../table/xml.ts';
import { addDescriber } from './index.ts';
import { snap } from './testing/snap.ts';
import { describeXml } from './xml.ts';

addDescriber(describeXml);

test('a document is shown as it is written, with its declaration', () => {
  const document = XDocument.parse(
    '<?xml version="1.0"?><!--c--><x:a xmlns:x="u" i="&quot;"><p>1 &lt; <b>2</b></p><x:e/><f></f><g><![CDATA[<]]></g></x:a>',
  );
  expect(xmlText(snap(document))).toBe(`<?xml version="1.0"?>\n${document}`);
  expect(xmlText(snap(document.root.element('{u}e')))).toBe('<x:e xmlns:x="u" />');
});

test('a name is its text, and an attribute its markup', () => {
  const element = XElement.parse('<a xmlns="u" i="1"/>');
  expect(snap(element.name)).toBe('{u}a');
  expect(previewText(snap([element.attribute('i')]))).toBe('[i="1"]');
});

test('each limit leaves a mark', () => {
  const wide = new XElement(
    'r',
    Enumerable.range(1, 5).select(n => new XElement('n', n)),
  );
  expect(snap(wide, { rows: 1 }).cut).toBe('rows');
  expect(xmlText(snap(wide, { rows: 1 }))).toBe('<r>\n  <n>1</n>\n  <!-- 4 more nodes -->\n</r>');
  expect(snap(wide, { rows: 5 }).cut).toBeUndefined();

  const deep = XElement.parse('<a>'.repeat(60) + '</a>'.repeat(60));
  expect(snap(deep).cut).toBe('depth');
  expect(snap(deep, { depth: 6 }).cut).toBeUndefined();
  expect(snap(new XElement('a', 'x'.repeat(20_000))).cut).toBe('size');
});
