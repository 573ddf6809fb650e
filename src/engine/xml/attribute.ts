import { withHint } from '../core/failures.ts';
import { ArgumentError } from '../errors.ts';
import { escapeAttribute } from './escape.ts';
import { XName, XNamespace } from './names.ts';
import { XObject } from './object.ts';
import { attributeName, declaredPrefix } from './prefixes.ts';
import type { XNodeType, XValue } from './types.ts';
import { textOf, toBoolean, toDate, toNumber } from './values.ts';

/**
 * A name and a value on an element.
 * @example
 * ```ts
 * new XElement('book', new XAttribute('year', 1965)).toString(); // => '<book year="1965" />'
 * ```
 */
export class XAttribute extends XObject {
  readonly name: XName;
  #value = '';

  /** @throws `ArgumentNullError` if the value is null or undefined. */
  constructor(name: string | XName, value: XValue);
  /** A copy that belongs to no element. */
  constructor(other: XAttribute);
  constructor(name: string | XName | XAttribute, value?: XValue) {
    super();
    const isCopy = name instanceof XAttribute;
    this.name = isCopy ? name.name : XName.get(name);
    this.setValue(isCopy ? name.value : (value as XValue));
  }

  get nodeType(): XNodeType {
    return 'attribute';
  }

  /** Its text. */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    this.setValue(value);
  }

  /** Whether it is `xmlns` or `xmlns:prefix`. */
  get isNamespaceDeclaration(): boolean {
    return declaredPrefix(this.name) !== undefined;
  }

  /** Sets its text from a string, a number, a boolean or a date. */
  setValue(value: XValue): void {
    const text = textOf(value);
    checkDeclaration(declaredPrefix(this.name), text);
    this.#value = text;
  }

  /**
   * Its value as a number: C#'s `(double)attribute`.
   * @throws `FormatError` if it is not one.
   */
  toNumber(): number {
    return toNumber(this.value, `The attribute ${this.name.localName}`);
  }

  /**
   * Its value as a boolean: C#'s `(bool)attribute`.
   * @throws `FormatError` unless it is `true`, `false`, `1` or `0`.
   */
  toBoolean(): boolean {
    return toBoolean(this.value, `The attribute ${this.name.localName}`);
  }

  /**
   * Its value as a date, in local time unless it names a zone: C#'s `(DateTime)attribute`.
   * @throws `FormatError` unless it is an ISO 8601 date.
   */
  toDate(): Date {
    return toDate(this.value, `The attribute ${this.name.localName}`);
  }

  /** Takes it off its element. */
  remove(): void {
    this.requireOwner();
    const siblings = this.parent?.attributeList;
    siblings?.splice(siblings.indexOf(this), 1);
    this.owner = undefined;
  }

  /** `name="value"`, escaped. */
  override toString(): string {
    return `${attributeName(this)}="${escapeAttribute(this.value)}"`;
  }
}

function checkDeclaration(prefix: string | undefined, uri: string): void {
  if (prefix === undefined) return;
  const isReserved = prefix === 'xmlns' || uri === XNamespace.xmlns.namespaceName;
  const misusesXml = (prefix === 'xml') !== (uri === XNamespace.xml.namespaceName);
  if (!isReserved && !misusesXml && (prefix === '' || uri !== '')) return;
  throw withHint(
    new ArgumentError(`The prefix '${prefix}' cannot be bound to the namespace '${uri}'.`),
    'A prefix needs a namespace that is not empty, and xml and xmlns have their own.',
  );
}
