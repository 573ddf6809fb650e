import {
  XCData,
  XComment,
  XDocumentType,
  XProcessingInstruction,
  XText,
} from '../../../../../../engine/xml/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { defineXmlType } from './define.ts';
import { nodeType } from './nodes.ts';

class TextMembers extends XText {
  get Value(): string {
    return this.value;
  }

  set Value(value: string | null) {
    this.value = checkNotNull(value, 'value');
  }
}

class InstructionMembers extends XProcessingInstruction {
  get Target(): string {
    return this.target;
  }

  get Data(): string {
    return this.data;
  }

  set Data(value: string | null) {
    this.data = checkNotNull(value, 'value');
  }
}

class DocumentTypeMembers extends XDocumentType {
  get Name(): string {
    return this.name;
  }
}

/** The engine's constructors take the same arguments, and check them for null. */
const constructorOf = (Class: new (...parameters: string[]) => object): object => ({
  init: (...parameters: string[]) => new Class(...parameters),
});

const base = (): RuntimeType => nodeType;

const textType = defineXmlType('XText', XText, {
  base,
  members: TextMembers,
  statics: constructorOf(XText),
});
defineXmlType('XCData', XCData, { base: () => textType, statics: constructorOf(XCData) });
defineXmlType('XComment', XComment, {
  base,
  members: TextMembers,
  statics: constructorOf(XComment),
});
defineXmlType('XProcessingInstruction', XProcessingInstruction, {
  base,
  members: InstructionMembers,
  statics: constructorOf(XProcessingInstruction),
});
defineXmlType('XDocumentType', XDocumentType, {
  base,
  members: DocumentTypeMembers,
  statics: constructorOf(XDocumentType),
});
