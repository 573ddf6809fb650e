// The axes of whole sequences: each is the member of that name, called on every element.
import { from } from '../../../../../../engine/index.ts';
import type { XAttribute, XName, XNode } from '../../../../../../engine/xml/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { sequenceOf } from './define.ts';

type Source<T> = Iterable<T | null> | null;
type Axes = Record<string, (name?: XName | null) => Iterable<Value>>;

const axis = (member: string, typeName: string) => (source: Source<Axes>, name?: XName | null) =>
  sequenceOf(
    typeName,
    from(checkNotNull(source, 'source')).selectMany(item => item?.[member](name) ?? []),
  );

function remove(source: Source<XNode | XAttribute>): void {
  for (const item of [...checkNotNull(source, 'source')]) item?.remove();
}

const generic =
  <Parameters extends unknown[]>(method: (...parameters: Parameters) => Value) =>
  (_type: RuntimeType, ...parameters: Parameters) =>
    method(...parameters);

defineType({
  name: 'System.Xml.Linq.Extensions',
  kind: 'class',
  statics: {
    Elements: generic(axis('Elements', 'XElement')),
    Descendants: generic(axis('Descendants', 'XElement')),
    Ancestors: generic(axis('Ancestors', 'XElement')),
    Nodes: generic(axis('Nodes', 'XNode')),
    DescendantNodes: generic(axis('DescendantNodes', 'XNode')),
    DescendantsAndSelf: axis('DescendantsAndSelf', 'XElement'),
    DescendantNodesAndSelf: axis('DescendantNodesAndSelf', 'XNode'),
    AncestorsAndSelf: axis('AncestorsAndSelf', 'XElement'),
    Attributes: axis('Attributes', 'XAttribute'),
    Remove: generic(remove),
    RemoveAttributes: remove,
  },
});
