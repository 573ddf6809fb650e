// Whole trees from text, and back.
import type { XDeclaration, XLoadOptions, XNode } from '../../../../../../engine/xml/index.ts';
import { checkNotNull, unsupported } from '../../core/failures.ts';
import type { TextReader } from '../../library/console/text-reader.ts';
import type { TextWriter } from '../../library/console/text-writer.ts';
import { type FileStream, openToRead, openToWrite } from '../files/file-stream.ts';
import { decodeXml, encodeXml } from './storage.ts';

const [preserveWhitespace, disableFormatting, omitDuplicateNamespaces] = [1, 1, 2];

/** The statics that make an element or a document. `options` are `LoadOptions`. */
export function loadingStatics<T>(parse: (text: string, options: XLoadOptions) => T): object {
  const read = (text: string | null, options = 0): T =>
    parse(checkNotNull(text, 's'), { preserveWhitespace: (options & preserveWhitespace) !== 0 });
  const load = (stream: FileStream | null, options?: number): T =>
    read(decodeXml(checkNotNull(stream, 'input').readRest()), options);
  return {
    Parse: read,
    Load(uri: string | null, options?: number): T {
      if (/^https?:/i.test(uri ?? '')) throw unsupported('loading XML from the web');
      return load(openToRead(checkNotNull(uri, 'inputUri')), options);
    },
    LoadStream: load,
    Read: (reader: TextReader | null, options?: number) =>
      read(checkNotNull(reader, 'input').ReadToEnd(), options),
  };
}

/** `options` are `SaveOptions`. */
export function xmlOf(node: XNode, options = 0): string {
  if (options & omitDuplicateNamespaces) throw unsupported('SaveOptions.OmitDuplicateNamespaces');
  return node.toString({ disableFormatting: (options & disableFormatting) !== 0 });
}

type Tree = XNode & { declaration?: XDeclaration };

function savedXml(tree: Tree, encoding: string, options = 0): string {
  const given = tree.declaration?.standalone;
  const standalone = given === 'yes' || given === 'no' ? ` standalone="${given}"` : '';
  const lineBreak = options & disableFormatting ? '' : '\n';
  return `<?xml version="1.0" encoding="${encoding}"${standalone}?>${lineBreak}${xmlOf(tree, options)}`;
}

function savedBytes(tree: Tree, options?: number): Uint8Array {
  const encoding = tree.declaration?.encoding?.toLowerCase() || 'utf-8';
  return encodeXml(savedXml(tree, encoding, options), encoding);
}

/** The members that save an element or a document. */
export class Saving {
  Save(this: Tree, path: string | null, options?: number): void {
    openToWrite(checkNotNull(path, 'outputFileName')).write(savedBytes(this, options));
  }

  SaveStream(this: Tree, stream: FileStream | null, options?: number): void {
    checkNotNull(stream, 'output').write(savedBytes(this, options));
  }

  Write(this: Tree, given: TextWriter | null, options?: number): void {
    const writer = checkNotNull(given, 'output');
    writer.write(savedXml(this, writer.encodingName, options));
    writer.Flush();
  }
}
