import {
  escapeAttribute,
  type Scope,
  scopeAround,
  tagOf,
  writeLeaf,
} from '../../engine/xml/host.ts';
import * as xml from '../../engine/xml/index.ts';
import { countOf } from '../table/text.ts';
import { inline } from '../table/xml.ts';
import { clip } from './clip.ts';
import { sizeScale, xmlLevelsPerDepth } from './limits.ts';
import type { Cut, ValueNode, XmlLeaf, XmlPart } from './nodes.ts';
import { charactersPerValue } from './scalars.ts';
import { typeName } from './type-name.ts';
import type { TreePosition, CaptureContext } from './context.ts';

/** Longer than any one-line preview, so that a preview can tell whether it shows everything. */
const startLength = 250;

export function describeXml(
  value: object,
  position: TreePosition,
  context: CaptureContext,
): ValueNode | undefined {
  const isName = value instanceof xml.XName || value instanceof xml.XNamespace;
  if (isName || value instanceof xml.XDeclaration) return context.describe(String(value), position);
  if (!(value instanceof xml.XObject)) return undefined;

  const reader = new PartReader(position, context);
  const parts = reader.read(value);
  const { cut } = reader;
  return { kind: 'xml', type: typeName(value), parts, start: startOf(parts), ...(cut && { cut }) };
}

function startOf(parts: XmlPart[]): string {
  let start = '';
  for (const part of parts) {
    for (const { text } of inline(part)) {
      start += clip(text, startLength).replace(/\s/g, ' ');
      if (start.length >= startLength) return start;
    }
  }
  return start;
}

const leafKinds: Partial<Record<xml.XNodeType, XmlLeaf['kind']>> = {
  text: 'text',
  cdata: 'cdata',
  comment: 'comment',
};

/** Copies a tree within the limits of its dump. */
class PartReader {
  cut: Cut | undefined;
  readonly #position: TreePosition;
  readonly #context: CaptureContext;

  constructor(position: TreePosition, context: CaptureContext) {
    this.#position = position;
    this.#context = context;
  }

  read(value: xml.XObject): XmlPart[] {
    const scope = scopeAround(value.parent);
    if (value instanceof xml.XDocument) {
      const head = value.declaration ? [this.#leaf('instruction', `${value.declaration}`)] : [];
      return [...head, ...this.#children(value, scope, 0)];
    }
    if (value instanceof xml.XNode) return [this.#node(value, scope, 0)];
    return [this.#leaf('attribute', String(value))];
  }

  #node(node: xml.XNode, outer: Scope, level: number): XmlPart {
    if (!(node instanceof xml.XElement)) {
      return this.#leaf(leafKinds[node.nodeType] ?? 'instruction', writeLeaf(node));
    }
    const { name, attributes, scope } = tagOf(node, outer);
    this.#context.budget.spend(1);
    return {
      kind: 'element',
      name,
      attributes: attributes.map(([key, value]) => [key, this.#text(escapeAttribute(value))]),
      ...(!node.isEmpty && { children: this.#children(node, scope, level + 1) }),
    };
  }

  #children(container: xml.XContainer, scope: Scope, level: number): XmlPart[] {
    const parts: XmlPart[] = [];
    for (let node = container.firstNode; node; node = node.nextNode) {
      const cut = this.#findCut(parts.length, level);
      if (cut) {
        this.cut ??= cut;
        const rest = countOf(node.nodesAfterSelf().count() + 1, 'more node');
        return [...parts, { kind: 'gap', markup: `<!-- ${rest} -->` }];
      }
      parts.push(this.#node(node, scope, level));
    }
    return parts;
  }

  #findCut(count: number, level: number): Cut | undefined {
    const { limits, budget } = this.#context;
    if (level > limits.depth * xmlLevelsPerDepth) return 'depth';
    if (count >= limits.rows) return 'rows';
    return budget.allowsChild(this.#position.depth + level) ? undefined : 'size';
  }

  #leaf(kind: XmlLeaf['kind'], markup: string): XmlLeaf {
    return { kind, markup: this.#text(markup) };
  }

  #text(text: string): string {
    const start = clip(text, sizeScale(this.#context.limits) * 10);
    this.#context.budget.spend(1 + Math.floor(start.length / charactersPerValue));
    if (start === text) return text;
    this.cut ??= 'size';
    return `${start}…`;
  }
}
