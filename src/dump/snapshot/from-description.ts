import { describeSequence } from './collections.ts';
import { type CaptureContext, isAncestor, type TreePosition } from './context.ts';
import type { Description, ScalarDescription, SequenceDescription } from './description.ts';
import type { CollectionNode, FormattedNode, ValueNode } from './nodes.ts';
import { describeFields, usualPairKeys } from './objects.ts';
import { describeStream } from './pending.ts';

/** Makes the node for a value that its language has described. */
export function fromDescription(
  value: unknown,
  description: Description,
  position: TreePosition,
  context: CaptureContext,
): ValueNode {
  if (description.kind === 'scalar') return formattedNode(description);

  // A primitive, such as a string seen as characters, cannot contain itself.
  const owner = typeof value === 'object' && value !== null ? value : description;
  const { type } = description;
  if (isAncestor(owner, position)) return { kind: 'cycle', type: type ?? 'Object' };
  if ('elements' in description) return collectionNode(owner, description, position, context);

  const read = (key: string): unknown => description.read(key);
  return {
    ...describeFields(owner, description.keys, position, context, read),
    ...(type !== undefined && { type }),
    ...(description.kind === 'tuple' && { isTuple: true }),
  };
}

const valuePatterns: Partial<Record<FormattedNode['form'], RegExp>> = {
  number: /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/,
  date: /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?)?$/,
};

/** Sums and exports rely on the spelling of `value`, so a wrong one is an error in its own cell. */
function formattedNode(scalar: ScalarDescription): FormattedNode {
  if (valuePatterns[scalar.form]?.test(scalar.value) === false) {
    throw new TypeError(`"${scalar.value}" is not how a dump takes a ${scalar.form}.`);
  }
  return { ...scalar, kind: 'formatted' };
}

function collectionNode(
  source: object,
  description: SequenceDescription,
  position: TreePosition,
  context: CaptureContext,
): CollectionNode {
  const names = { type: description.type, namesElementType: true } as const;
  if (description.kind === 'asyncSequence') {
    return describeStream(source, description.elements, position, context, names);
  }
  const sequence = {
    source,
    names,
    elements: description.elements,
    ...(description.kind === 'grouping' && { key: description.key }),
    ...(description.kind === 'dictionary' && { pairKeys: description.keys ?? usualPairKeys }),
    isLazy: true,
    total: () => description.count,
  };
  return describeSequence(sequence, position, context);
}
