// A tree stores namespaces, not prefixes. This chooses prefixes for the output, as .NET does.
import { withHint } from '../core/failures.ts';
import type { XAttribute } from './attribute.ts';
import { ancestorsFrom } from './axes.ts';
import type { XElement } from './element.ts';
import { XmlError } from './errors.ts';
import { type XName, XNamespace } from './names.ts';

/** From prefix to URI, the nearest declaration last. The default namespace has the prefix `''`. */
export type Declarations = ReadonlyMap<string, string>;

export const builtIn: Declarations = new Map([
  ['xmlns', XNamespace.xmlns.namespaceName],
  ['xml', XNamespace.xml.namespaceName],
]);

/** The prefix that an attribute of this name declares, if it is a declaration. */
export function declaredPrefix({ namespace, localName }: XName): string | undefined {
  if (namespace === XNamespace.xmlns) return localName;
  return namespace === XNamespace.none && localName === 'xmlns' ? '' : undefined;
}

function declare(outer: Declarations, prefix: string, uri: string): Declarations {
  return new Map([...[...outer].filter(([other]) => other !== prefix), [prefix, uri]]);
}

function declareAll(outer: Declarations, { attributeList }: XElement): Declarations {
  return attributeList.reduce((scope, { name, value }) => {
    const prefix = declaredPrefix(name);
    return prefix === undefined ? scope : declare(scope, prefix, value);
  }, outer);
}

export function declarationsAround(element: XElement | undefined): Declarations {
  return [...ancestorsFrom(element)].reduceRight(declareAll, builtIn);
}

export function prefixIn(
  scope: Declarations,
  uri: string,
  mayBeDefault: boolean,
): string | undefined {
  let nearest: string | undefined;
  for (const [prefix, other] of scope)
    if (other === uri && (prefix || mayBeDefault)) nearest = prefix;
  return nearest;
}

const qualify = (prefix: string, name: string): string => (prefix ? `${prefix}:${name}` : name);

/** The name of an attribute that is written by itself. */
export function attributeName({ name, parent }: XAttribute): string {
  if (name.namespace === XNamespace.none) return name.localName;
  const prefix = prefixIn(declarationsAround(parent), name.namespaceName, false);
  return qualify(prefix ?? 'p0', name.localName);
}

/** The namespace declarations that apply at one place in the output. */
export interface Scope {
  /** Those in the tree's attributes, including the ones above the node that is being written. */
  readonly declared: Declarations;
  /** Those that the output so far contains. */
  readonly written: Declarations;
  /** How many prefixes the open elements use. .NET numbers generated prefixes from this. */
  readonly uses: number;
}

export function scopeAround(parent: XElement | undefined): Scope {
  return { declared: declarationsAround(parent), written: declare(builtIn, '', ''), uses: 0 };
}

export interface Tag {
  readonly name: string;
  /** Unescaped, and followed by the declarations that the names need. */
  readonly attributes: [name: string, value: string][];
  /** The scope of the element's content. */
  readonly scope: Scope;
}

export function tagOf(element: XElement, outer: Scope): Tag {
  const declared = declareAll(outer.declared, element);
  let { written } = outer;
  const used = new Map<string, string>();
  const missing = new Map<string, string>();

  const bind = (prefix: string, uri: string): string => {
    const earlier = used.get(prefix) ?? uri;
    if (earlier !== uri) throw redefinition(prefix, earlier, uri);
    used.set(prefix, uri);
    if (written.get(prefix) !== uri) {
      written = declare(written, prefix, uri);
      missing.set(prefix, uri);
    }
    return prefix;
  };
  const find = (uri: string, mayBeDefault: boolean): string | undefined =>
    prefixIn(declared, uri, mayBeDefault) ?? prefixIn(written, uri, mayBeDefault);
  const generatePrefix = (): string => {
    const stem = `p${outer.uses + used.size}`;
    let prefix = stem;
    for (let n = 0; written.has(prefix) || declared.has(prefix); n++) prefix = `${stem}${n}`;
    return prefix;
  };
  const nameAttribute = ({ name, value }: XAttribute): string => {
    const { namespaceName: uri, localName } = name;
    const prefix = declaredPrefix(name);
    // The prefix xml needs no declaration, and .NET does not count it among the uses.
    if (prefix === undefined && uri === builtIn.get('xml')) return `xml:${localName}`;
    if (prefix === undefined) {
      return uri ? qualify(bind(find(uri, false) ?? generatePrefix(), uri), localName) : localName;
    }
    missing.delete(bind(prefix, value));
    return prefix ? `xmlns:${prefix}` : 'xmlns';
  };

  const { namespaceName: uri, localName } = element.name;
  const name = qualify(bind(uri ? (find(uri, true) ?? '') : '', uri), localName);
  const attributes: Tag['attributes'] = element.attributeList.map(a => [nameAttribute(a), a.value]);
  for (const [prefix, value] of [...missing].reverse()) {
    attributes.push([prefix ? `xmlns:${prefix}` : 'xmlns', value]);
  }
  return { name, attributes, scope: { declared, written, uses: outer.uses + used.size } };
}

function redefinition(prefix: string, earlier: string, uri: string): Error {
  return withHint(
    new XmlError(
      `The prefix '${prefix}' cannot be redefined from '${earlier}' to '${uri}' within the same start element tag.`,
    ),
    `An xmlns attribute does not move an element into a namespace. Its name does: new XElement(XNamespace.get('${uri}') + 'name').`,
  );
}
