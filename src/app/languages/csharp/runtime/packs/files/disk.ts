// The files of one run: the user's own, which never change, under those that the program writes.
import { exception, FatalError } from '../../core/failures.ts';
import { host, perRun } from '../../core/host.ts';
import { checkPath, currentFolder, fileNameOf, folderOf, fullPathOf, tempFolder } from './paths.ts';

export interface GivenFile {
  /** Its name in `files`, which it keeps when a file of another name replaces it. */
  name: string;
  fileName: string;
  read(): Uint8Array;
}

const maxWrittenBytes = 200_000_000;

/** The bytes of a file. */
export class Content {
  length = 0;
  #buffer: Uint8Array = new Uint8Array();

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  static of(bytes: Uint8Array): Content {
    const content = new Content();
    content.#buffer = bytes;
    content.length = bytes.length;
    return content;
  }

  append(bytes: Uint8Array): void {
    disk().count(bytes.length);
    const length = this.length + bytes.length;
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.#buffer.length));
      larger.set(this.bytes);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.length);
    this.length = length;
  }
}

class Disk {
  given: readonly GivenFile[] = [];
  /** By full path. A file that was deleted is null. */
  readonly written = new Map<string, Content | null>();
  readonly folders = new Set(['/', currentFolder, tempFolder]);
  /** The writers that hold text back. */
  readonly unflushed = new Set<object>();
  #writtenBytes = 0;

  count(bytes: number): void {
    if ((this.#writtenBytes += bytes) <= maxWrittenBytes) return;
    const message = 'A program here may write at most 200 MB to files. Does a loop never end?';
    throw Object.assign(new FatalError(message), { name: 'Out of space' });
  }

  /** A pasted program names a folder of its author's, so a user's file is found in any folder. */
  #findGiven(path: string): GivenFile | undefined {
    const name = path.split(/[\\/]/).at(-1) as string;
    const found =
      this.given.findLast(({ fileName }) => fileName === name) ??
      this.given.findLast(({ fileName }) => fileName.toLowerCase() === name.toLowerCase()) ??
      this.given.find(file => file.name + file.fileName.replace(/.*(?=\.)/, '') === name);
    if (found && fullPathOf(path) !== `${currentFolder}/${found.fileName}`)
      host().note(
        `“${path}” was taken to be “${found.fileName}” of the Data panel. On a computer, the whole path must be right.`,
      );
    return found;
  }

  exists(path: string): boolean {
    const written = this.written.get(fullPathOf(path));
    return written === undefined ? this.#findGiven(path) !== undefined : written !== null;
  }

  open(given: string | null): Content {
    const path = checkPath(given);
    const written = this.written.get(fullPathOf(path));
    if (written) return written;
    const file = written === undefined ? this.#findGiven(path) : undefined;
    if (file) return Content.of(host().untimed?.(file.read) ?? file.read());

    const names = this.given.map(({ fileName }) => fileName).join(', ');
    throw Object.assign(
      exception('System.IO.FileNotFoundException', `Could not find file '${fullPathOf(path)}'.`),
      {
        FileName: fullPathOf(path),
        advice: `Add the file in the Data panel: a link holds code, but no files. The files here are: ${names}.`,
      },
    );
  }

  /** Makes `path` hold `content`. */
  put(given: string | null, content = new Content()): Content {
    const path = fullPathOf(checkPath(given));
    if (this.folders.has(path))
      throw exception('UnauthorizedAccessException', `Access to the path '${path}' is denied.`);
    if (!this.folders.has(folderOf(path) as string) || path.includes('\\'))
      host().note(
        'A file was written to a folder that the program did not create. On a computer, that folder must exist.',
      );
    // Even an empty file takes memory.
    this.count(this.written.has(path) ? 0 : 1000);
    this.written.set(path, content);
    return content;
  }

  /** The names of the files in a folder, given by its full path. */
  list(folder: string): string[] {
    const given = this.given.map(({ fileName }) => `${currentFolder}/${fileName}`);
    return [...new Set([...given, ...this.written.keys()])]
      .filter(path => folderOf(path) === folder && this.written.get(path) !== null)
      .map(fileNameOf);
  }
}

export const disk = perRun(() => new Disk());
