import { badArgument, withHint } from '../core/failures.ts';
import { ArgumentError } from '../errors.ts';
import { XmlError } from './errors.ts';

// The productions NameStartChar and NameChar of XML 1.0, without the colon.
const nameStart =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const nameRest = `\\u0300-\\u036F${nameStart}.0-9\\xB7\\u203F\\u2040-`;
const misplacedCharacter = new RegExp(`^[^${nameStart}]|[^${nameRest}]`, 'u');

/** @internal */
export function checkLocalName(name: string): void {
  if (typeof name !== 'string') throw badArgument(name, 'name', "a name, such as 'book'");
  if (name === '') throw new ArgumentError('The value cannot be an empty string.', 'name');
  const found = misplacedCharacter.exec(name);
  if (!found) return;
  const [character] = found;
  const message =
    found.index === 0
      ? `Name cannot begin with the '${character}' character.`
      : `The '${character}' character cannot be included in a name.`;
  throw withHint(new XmlError(message), hintForName(character));
}

function hintForName(character: string): string {
  if (character === ':') {
    return "A prefix is not part of a name. Use the namespace that it stands for: XNamespace.get('urn:shop') + 'book'.";
  }
  return character === '/'
    ? "A name is not a path. Take one step at a time: elements('book').elements('title')."
    : 'A name starts with a letter or _, and goes on with letters, digits, _, - or a dot.';
}

const namespaces = new Map<string, XNamespace>();

/**
 * An XML namespace. As in C#, adding a local name to it names something in it.
 * @example
 * ```ts
 * const shop = XNamespace.get('urn:shop');
 * new XElement(shop + 'book').toString(); // => '<book xmlns="urn:shop" />'
 * ```
 */
export class XNamespace {
  /** The URI that identifies it. */
  readonly namespaceName: string;
  readonly #names = new Map<string, XName>();

  private constructor(namespaceName: string) {
    this.namespaceName = namespaceName;
  }

  /** The one object for this URI, so that `===` compares namespaces. */
  static get(namespaceName: string): XNamespace {
    if (typeof namespaceName !== 'string') {
      throw badArgument(namespaceName, 'namespaceName', "a URI, such as 'urn:shop'");
    }
    let namespace = namespaces.get(namespaceName);
    if (!namespace) {
      namespace = new XNamespace(namespaceName);
      namespaces.set(namespaceName, namespace);
    }
    return namespace;
  }

  /** Where names without a namespace are. */
  static readonly none: XNamespace = this.get('');
  /** The namespace of `xml:lang` and `xml:space`. */
  static readonly xml: XNamespace = this.get('http://www.w3.org/XML/1998/namespace');
  /** The namespace of the attributes that declare prefixes: `XNamespace.xmlns + 'shop'`. */
  static readonly xmlns: XNamespace = this.get('http://www.w3.org/2000/xmlns/');

  /** The name in this namespace that has this local name. */
  getName(localName: string): XName {
    let name = this.#names.get(localName);
    if (!name) {
      name = XName.create(this, localName);
      this.#names.set(localName, name);
    }
    return name;
  }

  /** Its URI. */
  toString(): string {
    return this.namespaceName;
  }

  /** Makes `namespace + 'book'` the expanded name `{uri}book`. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'default' && this.namespaceName ? `{${this.namespaceName}}` : this.toString();
  }
}

/**
 * The name of an element or an attribute. Wherever one is expected, a string will do: `'book'`, or
 * `'{urn:shop}book'` for a name in a namespace.
 * @example
 * ```ts
 * XElement.parse('<s:book xmlns:s="urn:shop"/>').name.localName; // => 'book'
 * ```
 */
export class XName {
  readonly namespace: XNamespace;
  /** The name without its namespace. */
  readonly localName: string;

  private constructor(namespace: XNamespace, localName: string) {
    this.namespace = namespace;
    this.localName = localName;
  }

  /** @internal */
  static create(namespace: XNamespace, localName: string): XName {
    checkLocalName(localName);
    return new XName(namespace, localName);
  }

  /** The one object for `'book'` or `'{urn:shop}book'`, so that `===` compares names. */
  static get(expandedName: string | XName): XName;
  /** The one object for this local name in this namespace. */
  static get(localName: string, namespaceName: string): XName;
  static get(name: string | XName, namespaceName?: string): XName {
    if (name instanceof XName) return name;
    if (namespaceName !== undefined) return XNamespace.get(namespaceName).getName(name);
    if (typeof name !== 'string' || !name.startsWith('{')) return XNamespace.none.getName(name);
    const end = name.lastIndexOf('}');
    if (end <= 1 || end === name.length - 1) {
      throw new ArgumentError(`'${name}' is an invalid expanded name.`);
    }
    return XNamespace.get(name.slice(1, end)).getName(name.slice(end + 1));
  }

  /** The URI of its namespace, or `''`. */
  get namespaceName(): string {
    return this.namespace.namespaceName;
  }

  /** `book`, or `{urn:shop}book`. */
  toString(): string {
    return this.namespace + this.localName;
  }

  toJSON(): string {
    return this.toString();
  }
}
