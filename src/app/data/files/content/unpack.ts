import type { Reading } from '../data-file.ts';
import { unpackDocument } from './json.ts';
import { unpackTable, unpackWorkbook } from './tables.ts';

/** Makes a new value of `files.<name>`. `unpackXml` is passed in, so that other runs lack it. */
export async function unpack(
  { kind, content }: Pick<Reading, 'kind' | 'content'>,
  unpackXml: (content: string) => unknown,
): Promise<unknown> {
  switch (kind) {
    case 'csv':
      return unpackTable(JSON.parse(await content.text()));
    case 'xlsx':
      return unpackWorkbook(JSON.parse(await content.text()));
    case 'json':
      return unpackDocument(JSON.parse(await content.text()));
    case 'sqlite':
      // Its bytes. The sql pack makes a database of them.
      return new Uint8Array(await content.arrayBuffer());
    case 'xml':
      return unpackXml(await content.text());
  }
}
