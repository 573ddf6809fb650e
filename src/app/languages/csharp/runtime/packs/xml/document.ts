import {
  XDeclaration,
  XDocument,
  type XDocumentType,
  type XElement,
  type XLoadOptions,
} from '../../../../../../engine/xml/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { addMembers } from '../../core/objects.ts';
import type { Value } from '../../core/type-spec.ts';
import { addContent } from './content.ts';
import { defineXmlType } from './define.ts';
import { containerType } from './nodes.ts';
import { loadingStatics, Saving } from './text.ts';

class DeclarationMembers extends XDeclaration {
  get Version(): string | null {
    return this.version ?? null;
  }

  set Version(value: string | null) {
    this.version = value ?? undefined;
  }

  get Encoding(): string | null {
    return this.encoding ?? null;
  }

  set Encoding(value: string | null) {
    this.encoding = value ?? undefined;
  }

  get Standalone(): string | null {
    return this.standalone ?? null;
  }

  set Standalone(value: string | null) {
    this.standalone = value ?? undefined;
  }

  ToString(): string {
    return this.toString();
  }
}

defineXmlType('XDeclaration', XDeclaration, {
  members: DeclarationMembers,
  statics: {
    init: (...parts: [string | null, string | null, string | null]) => new XDeclaration(...parts),
  },
});

class DocumentMembers extends XDocument {
  get Root(): XElement | null {
    return this.root ?? null;
  }

  get Declaration(): XDeclaration | null {
    return this.declaration ?? null;
  }

  set Declaration(value: XDeclaration | null) {
    this.declaration = value ?? undefined;
  }

  get DocumentType(): XDocumentType | null {
    return this.documentType ?? null;
  }
}

function parse(text: string, options: XLoadOptions): XDocument {
  if (options.preserveWhitespace && /^\s|[-?]>\s|\s$/.test(text))
    host().note('.NET would also keep any white space outside the root element.');
  return XDocument.parse(text, options);
}

function withDeclaration(declaration: XDeclaration | null, content: Value = null): XDocument {
  const document = new XDocument();
  addContent(document, content);
  document.declaration = declaration ?? undefined;
  return document;
}

addMembers(XDocument.prototype, Saving);

defineXmlType('XDocument', XDocument, {
  base: () => containerType,
  members: DocumentMembers,
  statics: {
    ...loadingStatics(parse),
    init: (content?: Value) => withDeclaration(null, content),
    withDeclaration,
    copy: (other: XDocument | null) => new XDocument(checkNotNull(other, 'other')),
  },
});
