import { type PackName, packNames } from '../../../program/program.ts';
import type { CoreTypes, Declared } from '../symbols/types.ts';
import { attributeOf } from './names.ts';

/** What the page must load for a program. The library marks it with `[Pack]` and `[DataFile]`. */
export class Needs {
  readonly #packs = new Set<unknown>();
  readonly #files = new Set<string>();

  /** Notes a type or a member that the compiled code refers to. */
  add({ isLibrary, attributes }: Pick<Declared, 'attributes' | 'isLibrary'>): void {
    if (!isLibrary) return;
    for (const { name, arguments: values } of attributes) {
      if (name === 'Pack') this.#packs.add(values[0]);
      if (name === 'DataFile') this.#files.add(String(values[0]));
    }
  }

  /** A path is known only at run time, so a program may open any data file that its text names. */
  addFilesNamedIn(source: string, core: CoreTypes): void {
    if (!this.#packs.has('files')) return;
    const text = source.toLowerCase();
    for (const file of core.type('LinqLab.files').members()) {
      const [name, fileName] = attributeOf(file, 'DataFile')?.arguments.map(String) ?? [];
      if (fileName && text.includes(fileName.toLowerCase())) this.#files.add(name);
    }
  }

  get packs(): PackName[] {
    return packNames.filter(name => this.#packs.has(name));
  }

  get files(): string[] {
    return [...this.#files];
  }
}
