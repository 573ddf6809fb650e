import { unpack } from '../../../data/files/content/unpack.ts';
import type { DataFile } from '../../../data/files/data-file.ts';
import { isReservedMember } from '../../../data/files/names.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { unpackXmlFile } from '../xml/xml-files.ts';

export interface FilesData {
  used: Pick<DataFile, 'name' | 'kind' | 'content'>[];
  /** The names of all files, used or not. */
  names: string[];
  /** For a language that gives them types at run time, or opens them by their paths. */
  all?: Pick<DataFile, 'name' | 'fileName' | 'kind' | 'type' | 'original'>[];
}

function missingFile(name: string, names: string[]): Error {
  const alike = names.find(other => other.toLowerCase() === name.toLowerCase());
  const hint = alike
    ? `Did you mean files.${alike}?`
    : `Add it in the Data panel, under that name: a link holds code, but no files. The files here are: ${names.join(', ')}.`;
  return Object.assign(new ReferenceError(`There is no file files.${name} in this browser.`), {
    hint,
  });
}

export async function install(_context: RunContext, { used, names }: FilesData): Promise<void> {
  const values: Record<string, unknown> = {};
  for (const file of used) values[file.name] = await unpack(file, unpackXmlFile);

  const files = new Proxy(values, {
    get(target, name) {
      if (typeof name === 'symbol' || name in target || isReservedMember(name)) {
        return Reflect.get(target, name);
      }
      throw missingFile(name, names);
    },
  });
  Object.assign(globalThis, { files });
}
