import { addDescriber } from '../../dump/snapshot/index.ts';
import { describeXml } from '../../dump/snapshot/xml.ts';
import type { XContainer } from '../../engine/xml/index.ts';
import { unpackXml } from '../data/files/content/xml.ts';

addDescriber(describeXml);

/** The whole document, if it was stored. */
export async function previewedXml(content: Blob): Promise<XContainer> {
  const root = unpackXml(await content.text());
  return root.document ?? root;
}
