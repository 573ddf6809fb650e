import { SaxesParser } from 'saxes';
import type { Archive } from './archive.ts';
import { damaged } from './damage.ts';

export type Attributes = Partial<Record<string, string>>;

/** Names come without their prefix, so the strict and the transitional format read alike. */
export interface PartHandlers {
  onOpen?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is the content of an element that holds no others. */
  onClose?(name: string, text: string, ancestors: readonly string[]): void;
}

const maxDepth = 200;

/** Whether an attribute is true in either of XML Schema's spellings. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export const isFalse = (value: string | undefined): boolean => value === '0' || value === 'false';

/** Streams the XML of one part through the handlers. */
export async function parsePart(
  archive: Archive,
  path: string,
  { onOpen, onClose }: PartHandlers,
): Promise<void> {
  const parser = new SaxesParser();
  const openNames: string[] = [];
  let text = '';

  parser.on('opentag', tag => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    onOpen?.(name, tag.attributes, openNames.at(-1));
    if (openNames.push(name) > maxDepth) throw damaged(`${path} is nested too deeply`);
    text = '';
  });
  parser.on('closetag', () => {
    const name = openNames.pop() ?? '';
    onClose?.(name, text, openNames);
    text = '';
  });
  parser.on('text', piece => (text += piece));
  parser.on('cdata', piece => (text += piece));
  parser.on('error', cause => {
    throw damaged(`${path} is not well-formed XML`, cause);
  });

  await archive.readText(path, piece => parser.write(piece));
  parser.close();
}
