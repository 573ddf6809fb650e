import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { describe, expect, test } from 'vitest';
import { read } from '../../testing/read.ts';
import { type Parts, workbookParts, writeWorkbook, zipParts } from '../../testing/workbook.ts';

const sheetPath = 'xl/worksheets/sheet0.xml';
const parts = workbookParts({
  strings: ['<t>Größe</t>'],
  sheets: [
    {
      rows: [
        ['item', 'day'],
        [
          { attributes: 't="s"', xml: '<v>0</v>' },
          { number: 45717, format: 14 },
        ],
        ['outside'],
      ],
      tables: [['name="T" ref="A1:B2"', ['item', 'day']]],
    },
  ],
}) as Record<string, string>;
const value = [{ item: 'Größe', day: new Date(2025, 2, 1) }];

type Rewrite = (path: string, xml: string) => [string, string | Uint8Array];

const rewritten = (rewrite: Rewrite): Parts =>
  Object.fromEntries(Object.entries(parts).map(([path, xml]) => rewrite(path, xml)));

/** Changes the unpacked size that the zip file's list of contents states for the sheet. */
function withStatedSize(zip: Uint8Array, size: number): Buffer {
  const bytes = Buffer.from(zip);
  const nameOffset = 46;
  const sizeOffset = 24;
  bytes.writeUInt32LE(size, bytes.lastIndexOf(sheetPath) - nameOffset + sizeOffset);
  return bytes;
}

describe('a workbook reads alike', () => {
  test.each<[string, Rewrite]>([
    [
      'in the strict format',
      (path, xml) => [
        path,
        xml
          .replaceAll(
            'schemas.openxmlformats.org/spreadsheetml/2006',
            'purl.oclc.org/ooxml/spreadsheetml',
          )
          .replaceAll(
            'schemas.openxmlformats.org/officeDocument/2006',
            'purl.oclc.org/ooxml/officeDocument',
          ),
      ],
    ],
    [
      'with prefixes, as from the Open XML SDK',
      (path, xml) => [
        path,
        xml
          .replace(/<(\/?)/g, '<$1x:')
          .replace('xmlns=', 'xmlns:x=')
          .replaceAll('r:id', 'rel:id')
          .replace('xmlns:r=', 'xmlns:rel='),
      ],
    ],
    [
      'with absolute targets',
      (path, xml) => [path, xml.replace(/Target="(?:\.\.\/|xl\/)?/g, 'Target="/xl/')],
    ],
    [
      'with backslashes and capitals',
      (path, xml) => [path.replaceAll('/', '\\').toUpperCase(), xml],
    ],
    [
      'with other names for its parts',
      (path, xml) => [
        path.replace('workbook', 'main').replace('sheet0', 'my sheet').replace('styles', 'looks'),
        xml
          .replace('workbook.xml', 'main.xml')
          .replace('sheet0', 'my%20sheet')
          .replace('styles.xml', 'looks.xml'),
      ],
    ],
    [
      'with a mark, a declaration and indentation',
      (path, xml) => [path, `\ufeff<?xml version="1.0"?>\r\n${xml.replaceAll('><', '>\r\n  <')}`],
    ],
    ['in UTF-16', (path, xml) => [path, new Uint8Array(Buffer.from(`\ufeff${xml}`, 'utf16le'))]],
  ])('%s', async (_, rewrite) => {
    expect((await read(zipParts(rewritten(rewrite)))).value).toEqual(value);
  });

  test('as a streamed Zip64 file', async () => {
    const zip = new ZipWriter(new Uint8ArrayWriter(), { zip64: true, dataDescriptor: true });
    for (const [path, xml] of Object.entries(parts)) {
      await zip.add(path, new Uint8ArrayReader(new TextEncoder().encode(xml)));
    }
    expect((await read(await zip.close())).value).toEqual(value);
  });
});

test('text keeps its characters where a part is cut into pieces', async () => {
  const texts = Array.from({ length: 300 }, (_, n) => `${n} ${'é😀&'.repeat(100)}`);
  const file = await read(writeWorkbook({ sheets: [{ rows: [['x'], ...texts.map(x => [x])] }] }));
  expect(file.value).toEqual(texts.map(x => ({ x })));
});

describe('a refusal gives its reason', () => {
  const { [sheetPath]: sheet, ...withoutSheet } = parts;

  test.each<[Parts, string]>([
    [withoutSheet, `It is damaged: ${sheetPath} is missing.`],
    [{ ...parts, [sheetPath]: sheet.slice(0, -30) }, 'is not well-formed XML'],
    [{ ...parts, [sheetPath]: '<a>'.repeat(500) }, 'is nested too deeply'],
    [{ ...parts, [sheetPath]: sheet.replace('"A1"', '"1A"') }, 'the address of a cell'],
    [{ ...parts, 'xl/sharedStrings.xml': '<sst/>' }, 'the text of a cell is missing'],
    [{ ...parts, 'xl/workbook.xml': '<document/>' }, 'no .xlsx workbook'],
    [{ 'sales.csv': 'a,b' }, 'no .xlsx workbook'],
    [{ 'xl/workbook.bin': '' }, '.xlsb'],
    [{ 'content.xml': '' }, 'OpenDocument'],
    [workbookParts({ sheets: [{}] }), 'All of its sheets are empty.'],
  ])('for the broken archive %#', async (broken, message) => {
    await expect(read(zipParts(broken))).rejects.toThrow(message);
  });

  test('for a digit that changed on the way', async () => {
    const bytes = Buffer.from(zipParts(parts, 0));
    bytes.write('45718', bytes.indexOf('45717'));
    await expect(read(bytes)).rejects.toThrow(`${sheetPath} cannot be unpacked`);
  });

  test('for a stated size over the limit', async () => {
    await expect(read(withStatedSize(zipParts(parts), 2 ** 30))).rejects.toThrow(
      'Unpacked, it is over the limit of 400 MB.',
    );
  });

  test('for a part that outgrows its stated size', async () => {
    const padded = { ...parts, [sheetPath]: sheet + ' '.repeat(1_000_000) };
    await expect(read(withStatedSize(zipParts(padded), sheet.length))).rejects.toThrow(
      `${sheetPath} cannot be unpacked`,
    );
  });

  test('for one long text in very many cells', async () => {
    const strings = [`<t>${'x'.repeat(1_000_000)}</t>`];
    const rowsXml = '<row><c t="s"><v>0</v></c></row>'.repeat(201);
    await expect(read(writeWorkbook({ strings, sheets: [{ rowsXml }] }))).rejects.toThrow(
      'Its text is over the limit of 200,000,000 characters.',
    );
  });
});
