import type { XmlElement, XmlLeaf, XmlNode, XmlPart } from '../snapshot/nodes.ts';

/** A run of markup that has one colour. */
export interface XmlToken {
  readonly text: string;
  readonly style: 'tag' | 'name' | 'value' | XmlLeaf['kind'];
}

export function startTag({ name, attributes, children }: XmlElement): XmlToken[] {
  return [
    { text: `<${name}`, style: 'tag' },
    ...attributes.flatMap(([key, value]): XmlToken[] => [
      { text: ` ${key}=`, style: 'name' },
      { text: `"${value}"`, style: 'value' },
    ]),
    { text: children ? '>' : ' />', style: 'tag' },
  ];
}

export function endTag({ name }: XmlElement): XmlToken {
  return { text: `</${name}>`, style: 'tag' };
}

/** Whether its children stand on lines of their own. In mixed content, that would change the text. */
export function isBlock(part: XmlPart): boolean {
  if (part.kind !== 'element' || !part.children?.length) return false;
  return part.children.every(({ kind }) => kind !== 'text' && kind !== 'cdata');
}

/** A part with no white space added. */
export function* inline(part: XmlPart): Generator<XmlToken> {
  if (part.kind !== 'element') return yield { text: part.markup, style: part.kind };
  yield* startTag(part);
  if (!part.children) return;
  for (const child of part.children) yield* inline(child);
  yield endTag(part);
}

export function* indented(parts: readonly XmlPart[], depth = 0): Generator<XmlToken> {
  const lineBreak: XmlToken = { text: `\n${'  '.repeat(depth)}`, style: 'text' };
  for (const [index, part] of parts.entries()) {
    if (index > 0 || depth > 0) yield lineBreak;
    if (part.kind === 'element' && isBlock(part)) {
      yield* startTag(part);
      yield* indented(part.children ?? [], depth + 1);
      yield* [lineBreak, endTag(part)];
    } else yield* inline(part);
  }
}

export function xmlText({ parts }: XmlNode): string {
  return Array.from(indented(parts), token => token.text).join('');
}
