import { badArgument } from '../core/failures.ts';
import { ArgumentError } from '../errors.ts';
import { checkLocalName } from './names.ts';
import { XNode } from './node.ts';
import type { XNodeType } from './types.ts';

function checkText(value: string, name = 'value'): string {
  if (typeof value !== 'string') throw badArgument(value, name, 'a string');
  return value;
}

/** A node that holds nothing but a string. */
abstract class XCharacterData extends XNode {
  #value: string;

  constructor(value: string) {
    super();
    this.#value = checkText(value);
  }

  /** Its text, without markup or escapes. */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    this.#value = checkText(value);
  }
}

/** Text inside an element. A string given as content becomes one. */
export class XText extends XCharacterData {
  get nodeType(): XNodeType {
    return 'text';
  }

  /** @internal */
  clone(): XNode {
    return new XText(this.value);
  }
}

/** Text that is written without escapes: `<![CDATA[a < b]]>`. */
export class XCData extends XText {
  override get nodeType(): XNodeType {
    return 'cdata';
  }

  /** @internal */
  override clone(): XNode {
    return new XCData(this.value);
  }
}

/** A comment: `<!--value-->`. */
export class XComment extends XCharacterData {
  get nodeType(): XNodeType {
    return 'comment';
  }

  /** @internal */
  clone(): XNode {
    return new XComment(this.value);
  }
}

/** A processing instruction: `<?target data?>`. */
export class XProcessingInstruction extends XNode {
  readonly target: string;
  data: string;

  constructor(target: string, data: string) {
    super();
    checkLocalName(target);
    if (target.toLowerCase() === 'xml') {
      throw new ArgumentError(`'${target}' is an invalid name for a processing instruction.`);
    }
    this.target = target;
    this.data = checkText(data, 'data');
  }

  get nodeType(): XNodeType {
    return 'processingInstruction';
  }

  /** @internal */
  clone(): XNode {
    return new XProcessingInstruction(this.target, this.data);
  }
}

/** A document's `<!DOCTYPE …>`. What it refers to is never fetched. */
export class XDocumentType extends XNode {
  readonly name: string;
  publicId: string | undefined;
  systemId: string | undefined;
  internalSubset: string | undefined;

  constructor(
    name: string,
    publicId?: string | null,
    systemId?: string | null,
    internalSubset?: string | null,
  ) {
    super();
    checkText(name, 'name').split(':').forEach(checkLocalName);
    this.name = name;
    this.publicId = publicId ?? undefined;
    this.systemId = systemId ?? undefined;
    this.internalSubset = internalSubset ?? undefined;
  }

  get nodeType(): XNodeType {
    return 'documentType';
  }

  /** @internal */
  clone(): XNode {
    return new XDocumentType(this.name, this.publicId, this.systemId, this.internalSubset);
  }
}
