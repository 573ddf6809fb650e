// The extension methods that System.Xml.Linq adds to sequences. Importing this file installs them.
import { withHint, typeName } from '../core/failures.ts';
import { Enumerable, InvalidCastError } from '../index.ts';
import { XAttribute } from './attribute.ts';
import { XContainer } from './container.ts';
import { XElement } from './element.ts';
import { XName } from './names.ts';
import { XNode } from './node.ts';

type Maybe<T> = Enumerable<T | null | undefined>;

interface XmlExtensions {
  /** LINQ to XML: the child elements of every element. Lazy. */
  elements(this: Maybe<XContainer>, name?: string | XName): Enumerable<XElement>;
  /** LINQ to XML: the elements inside every element, at any depth. Lazy. */
  descendants(this: Maybe<XContainer>, name?: string | XName): Enumerable<XElement>;
  /** LINQ to XML: every element and the elements inside it. Lazy. */
  descendantsAndSelf(this: Maybe<XElement>, name?: string | XName): Enumerable<XElement>;
  /** LINQ to XML: the elements around every node. Lazy. */
  ancestors(this: Maybe<XNode>, name?: string | XName): Enumerable<XElement>;
  /** LINQ to XML: every element and the elements around it. Lazy. */
  ancestorsAndSelf(this: Maybe<XElement>, name?: string | XName): Enumerable<XElement>;
  /** LINQ to XML: the attributes of every element. Lazy. */
  attributes(this: Maybe<XElement>, name?: string | XName): Enumerable<XAttribute>;
  /** LINQ to XML: the child nodes of every element. Lazy. */
  nodes(this: Maybe<XContainer>): Enumerable<XNode>;
  /** LINQ to XML: the nodes inside every element, at any depth. Lazy. */
  descendantNodes(this: Maybe<XContainer>): Enumerable<XNode>;
  /** LINQ to XML: runs the query, then takes each node or attribute out of its parent. */
  remove(this: Maybe<XNode | XAttribute>): void;
}

declare module '../enumerable.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface Enumerable<T> extends XmlExtensions {}
}

function wrongElement(method: string, item: unknown): Error {
  return withHint(
    new InvalidCastError(`${method}() does not work on a sequence that holds ${typeName(item)}.`),
    'It belongs to LINQ to XML. Call it on a sequence of elements.',
  );
}

function axis<T, R>(
  method: string,
  type: abstract new (...args: never[]) => T,
  step: (item: T, name?: XName) => Iterable<R>,
): (this: Maybe<T>, name?: string | XName) => Enumerable<R> {
  return function (name) {
    const wanted = name === undefined ? undefined : XName.get(name);
    return this.selectMany(item => {
      if (item instanceof type) return step(item, wanted);
      if (item == null) return [];
      throw wrongElement(method, item);
    });
  };
}

const extensions: XmlExtensions = {
  elements: axis('elements', XContainer, (item, name) => item.elements(name)),
  descendants: axis('descendants', XContainer, (item, name) => item.descendants(name)),
  descendantsAndSelf: axis('descendantsAndSelf', XElement, (e, name) => e.descendantsAndSelf(name)),
  ancestors: axis('ancestors', XNode, (item, name) => item.ancestors(name)),
  ancestorsAndSelf: axis('ancestorsAndSelf', XElement, (item, name) => item.ancestorsAndSelf(name)),
  attributes: axis('attributes', XElement, (item, name) => item.attributes(name)),
  nodes: axis('nodes', XContainer, item => item.nodes()),
  descendantNodes: axis('descendantNodes', XContainer, item => item.descendantNodes()),
  remove() {
    for (const item of this.toArray()) {
      if (item instanceof XNode || item instanceof XAttribute) item.remove();
      else if (item != null) throw wrongElement('remove', item);
    }
  },
};

for (const [name, value] of Object.entries(extensions)) {
  Object.defineProperty(Enumerable.prototype, name, { value, writable: true, configurable: true });
}
