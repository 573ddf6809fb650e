import { XName, XNamespace } from '../../../../../../engine/xml/index.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import { iEquatable } from '../../core/interfaces.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { defineXmlType } from './define.ts';

/** There is one object for each name and each namespace. */
const identity = {
  op_Equality: (left: Value, right: Value) => left === right,
  op_Inequality: (left: Value, right: Value) => left !== right,
};

// Their constructors are private, so these two classes of members cannot derive from them.
class NameMembers {
  declare localName: string;
  declare namespace: XNamespace;

  get LocalName(): string {
    return this.localName;
  }

  get Namespace(): XNamespace {
    return this.namespace;
  }

  get NamespaceName(): string {
    return this.namespace.namespaceName;
  }

  EqualsTyped(other: Value): boolean {
    return this === other;
  }

  ToString(): string {
    return this.toString();
  }
}

class NamespaceMembers {
  declare namespaceName: string;

  get NamespaceName(): string {
    return this.namespaceName;
  }

  GetName(localName: string | null): XName {
    return XName.get(checkNotNull(localName, 'localName'), this.namespaceName);
  }

  ToString(): string {
    return this.namespaceName;
  }
}

function nameOf(name: string | null): XName {
  if (name === '') throw badArgument('The value cannot be an empty string.', 'expandedName');
  return XName.get(checkNotNull(name, 'expandedName'));
}

const namespaceOf = (uri: string | null): XNamespace =>
  XNamespace.get(checkNotNull(uri, 'namespaceName'));

const nameIn = (namespace: XNamespace | null, localName: string | null): XName =>
  checkNotNull(namespace, 'ns').getName(checkNotNull(localName, 'localName'));

const nameType: RuntimeType = defineXmlType('XName', XName, {
  members: NameMembers,
  interfaces: () => [iEquatable.of(nameType)],
  statics: {
    ...identity,
    op_Implicit: (name: string | null) => (name === null ? null : nameOf(name)),
    Get: nameOf,
    GetIn: (localName: string | null, uri: string | null) => nameIn(namespaceOf(uri), localName),
  },
});

defineXmlType('XNamespace', XNamespace, {
  members: NamespaceMembers,
  statics: {
    ...identity,
    op_Implicit: (uri: string | null) => (uri === null ? null : XNamespace.get(uri)),
    op_Addition: nameIn,
    Get: namespaceOf,
    None: () => XNamespace.none,
    Xml: () => XNamespace.xml,
    Xmlns: () => XNamespace.xmlns,
  },
});
