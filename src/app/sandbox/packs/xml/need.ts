import { usesXmlFile } from '../../../files/store.ts';
import type { PackNeed } from '../pack.ts';

/** The exports of `linq-lab/xml`, which the page must know without loading them. */
export const xmlGlobals = `FormatError XAttribute XCData XComment XContainer XDeclaration XDocument
  XDocumentType XElement XName XNamespace XNode XObject XProcessingInstruction XText XmlError`.split(
  /\s+/,
);

export const need: PackNeed = {
  isNeeded: program =>
    program.uses.globals.some(name => xmlGlobals.includes(name)) ||
    program.uses.modules.includes('linq-lab/xml') ||
    usesXmlFile(program),
};
