import { invalidOperation, withHint } from '../core/failures.ts';
import { ArgumentError, type Enumerable, from } from '../index.ts';
import { XAttribute } from './attribute.ts';
import { ancestorsFrom, elementsOf, named, nodesUnder } from './axes.ts';
import { XContainer } from './container.ts';
import { flatten, type Item } from './content.ts';
import { checkDepth } from './errors.ts';
import { isText } from './kinds.ts';
import { XName, XNamespace } from './names.ts';
import type { XNode } from './node.ts';
import { declarationsAround, prefixIn } from './prefixes.ts';
import { read } from './read.ts';
import type { XContent, XLoadOptions, XNodeType, XValue } from './types.ts';
import { textOf, toBoolean, toDate, toNumber } from './values.ts';

/**
 * An XML element. Its content may be text, values, attributes, other nodes, and queries of those.
 * @example
 * ```ts
 * const list = new XElement('list', from([1, 2]).select(n => new XElement('n', n)));
 * list.toString({ disableFormatting: true }); // => '<list><n>1</n><n>2</n></list>'
 * ```
 */
export class XElement extends XContainer {
  /** @internal */
  readonly attributeList: XAttribute[] = [];
  #name: XName;

  constructor(name: string | XName, ...content: XContent[]);
  /** A deep copy that has no parent. */
  constructor(other: XElement);
  constructor(name: string | XName | XElement, ...content: XContent[]) {
    super();
    this.#name = name instanceof XElement ? name.name : XName.get(name);
    if (name instanceof XElement) this.#copy(name, 1);
    if (content.length > 0) this.append(flatten(content));
  }

  /**
   * Reads XML text and gives its root element.
   * @throws `XmlError`, with `line` and `column`, if the text is not well-formed.
   * @example
   * ```ts
   * XElement.parse('<price currency="EUR">9.5</price>').toNumber(); // => 9.5
   * ```
   */
  static parse(text: string, options?: XLoadOptions): XElement {
    return read(text, options, name => new XElement(name)).root;
  }

  get nodeType(): XNodeType {
    return 'element';
  }

  /** Its name. To compare it with a string, use `name.localName`. */
  get name(): XName {
    return this.#name;
  }

  set name(name: string | XName) {
    this.#name = XName.get(name);
  }

  /** All the text inside it, joined. Setting it replaces its child nodes. */
  get value(): string {
    if (this.first === this.last && isText(this.first)) return this.first.value;
    let text = '';
    for (const node of nodesUnder(this)) if (isText(node)) text += node.value;
    return text;
  }

  set value(value: string) {
    this.setValue(value);
  }

  get hasAttributes(): boolean {
    return this.attributeList.length > 0;
  }

  get hasElements(): boolean {
    return this.elements().any();
  }

  /** Whether it is written `<name />`. One that holds empty text is not. */
  get isEmpty(): boolean {
    return !this.first && !this.holdsEmptyText;
  }

  /**
   * Its attribute of this name, or undefined.
   * @example
   * ```ts
   * XElement.parse('<book year="1965"/>').attribute('year')?.toNumber(); // => 1965
   * ```
   */
  attribute(name: string | XName): XAttribute | undefined {
    const wanted = XName.get(name);
    return this.attributeList.find(attribute => attribute.name === wanted);
  }

  /** Its attributes, namespace declarations included. Lazy. */
  attributes(name?: string | XName): Enumerable<XAttribute> {
    return from(this.attributeList).where(named(name));
  }

  /** Itself and the elements around it, nearest first. Lazy. */
  ancestorsAndSelf(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => ancestorsFrom(this), name);
  }

  /** Itself and the elements inside it, in document order. Lazy. */
  descendantsAndSelf(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => nodesUnder(this, true), name);
  }

  /**
   * Its value as a number: C#'s `(double)element`.
   * @throws `FormatError` if it is not one.
   */
  toNumber(): number {
    return toNumber(this.value, `<${this.name.localName}>`);
  }

  /**
   * Its value as a boolean: C#'s `(bool)element`.
   * @throws `FormatError` unless it is `true`, `false`, `1` or `0`.
   */
  toBoolean(): boolean {
    return toBoolean(this.value, `<${this.name.localName}>`);
  }

  /**
   * Its value as a date, in local time unless it names a zone: C#'s `(DateTime)element`.
   * @throws `FormatError` unless it is an ISO 8601 date.
   */
  toDate(): Date {
    return toDate(this.value, `<${this.name.localName}>`);
  }

  /** Replaces its child nodes with the text of a string, a number, a boolean or a date. */
  setValue(value: XValue): void {
    this.replace([textOf(value)]);
  }

  /** Sets the value of a child element, adding it if need be. Null or undefined removes it. */
  setElementValue(name: string | XName, value: XValue | null | undefined): void {
    const child = this.element(name);
    if (value == null) child?.remove();
    else if (child) child.setValue(value);
    else this.add(new XElement(name, textOf(value)));
  }

  /** Sets the value of an attribute, adding it if need be. Null or undefined removes it. */
  setAttributeValue(name: string | XName, value: XValue | null | undefined): void {
    const attribute = this.attribute(name);
    if (value == null) attribute?.remove();
    else if (attribute) attribute.setValue(value);
    else this.add(new XAttribute(name, value));
  }

  removeAttributes(): void {
    for (const attribute of this.attributeList.splice(0)) attribute.owner = undefined;
  }

  /** Removes its attributes and its child nodes. */
  removeAll(): void {
    this.removeAttributes();
    this.removeNodes();
  }

  /** Replaces its attributes and its child nodes with content, which may be a query over them. */
  replaceAll(...content: XContent[]): void {
    const items = flatten(content);
    this.check(items.filter(item => !(item instanceof XAttribute)));
    this.removeAll();
    this.append(items);
  }

  /** The namespace that `xmlns` declares on it or around it. */
  getDefaultNamespace(): XNamespace {
    return XNamespace.get(declarationsAround(this).get('') ?? '');
  }

  /** The namespace that a prefix stands for here, if any. */
  getNamespaceOfPrefix(prefix: string): XNamespace | undefined {
    const uri = declarationsAround(this).get(prefix);
    return uri === undefined ? undefined : XNamespace.get(uri);
  }

  /** A prefix that stands for a namespace here, if any. */
  getPrefixOfNamespace(namespace: XNamespace | string): string | undefined {
    return prefixIn(declarationsAround(this), String(namespace), false);
  }

  /** @internal */
  addAttribute(attribute: XAttribute): void {
    if (this.attribute(attribute.name)) {
      throw invalidOperation(
        'Duplicate attribute.',
        `<${this.name.localName}> has ${attribute.name.localName} already. Change it with setAttributeValue.`,
      );
    }
    const own = attribute.owner ? new XAttribute(attribute) : attribute;
    own.owner = this;
    this.attributeList.push(own);
  }

  /** @internal */
  override append(items: readonly Item[]): void {
    for (const item of items) if (item instanceof XAttribute) this.addAttribute(item);
    super.append(items.filter(item => !(item instanceof XAttribute)));
  }

  /** @internal */
  override replace(items: readonly Item[]): void {
    super.replace(items.filter(item => !(item instanceof XAttribute)));
    this.append(items.filter(item => item instanceof XAttribute));
  }

  /** @internal */
  check(items: readonly Item[]): void {
    for (const item of items) {
      const forbidden = typeof item === 'string' ? undefined : forbiddenContent[item.nodeType];
      if (forbidden) throw withHint(new ArgumentError(forbidden.message), forbidden.hint);
    }
  }

  /** @internal */
  clone(depth: number): XNode {
    return new XElement(this.name).#copy(this, depth);
  }

  #copy(source: XElement, depth: number): this {
    checkDepth(depth);
    for (const attribute of source.attributeList) this.addAttribute(attribute);
    this.copyNodes(source, depth + 1);
    return this;
  }
}

const forbiddenContent: Partial<Record<XNodeType, { message: string; hint: string }>> = {
  attribute: {
    message: 'An attribute cannot be added to content.',
    hint: 'Give it to the element itself, with add or setAttributeValue.',
  },
  document: { message: 'A document cannot be added to content.', hint: 'Add its root.' },
  documentType: {
    message: 'A document type cannot be added to content.',
    hint: 'Add it to an XDocument.',
  },
};
