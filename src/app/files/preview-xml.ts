import { addDescriber } from '../../dump/snapshot/index.ts';
import { describeXml } from '../../dump/snapshot/xml.ts';
import type { XContainer } from '../../engine/xml/index.ts';
import { unpackXml } from '../data/files/content/xml.ts';

// This worker's class names are minified, so the heading cannot be the name of the class.
addDescriber((value, position, context) => {
  const node = describeXml(value, position, context);
  return typeof node === 'object' && node?.kind === 'xml' ? { ...node, type: 'XML' } : node;
});

/** The whole document, if it was stored. */
export async function previewedXml(content: Blob): Promise<XContainer> {
  const root = unpackXml(await content.text());
  return root.document ?? root;
}
