import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { FileError, type OnProgress } from '../reader.ts';
import { markedEncoding } from '../text.ts';
import { damaged } from './damage.ts';
import { checkUnpackedSize } from './limits.ts';

/** The name of a part ignores case and URL escapes. Some programs write it with backslashes. */
const keyOf = (path: string): string =>
  encodeURI(path.replaceAll('\\', '/').replace(/^\//, '')).replaceAll('%25', '%').toLowerCase();

/** The zip file that holds a workbook's parts. A part is unpacked in pieces, never as a whole. */
export class Archive {
  readonly #entries: Map<string, FileEntry>;
  #unpackedBytes = 0;
  #reportProgress = (): void => {};

  private constructor(entries: FileEntry[]) {
    this.#entries = new Map(entries.map(entry => [keyOf(entry.filename), entry]));
  }

  static async open(bytes: Uint8Array<ArrayBuffer>): Promise<Archive> {
    const zip = new ZipReader(new Uint8ArrayReader(bytes), {
      checkCrc32: true,
      strictness: 'tolerant',
      useWebWorkers: false,
    });
    const entries = await zip.getEntries().catch((cause: unknown) => {
      throw damaged('its list of contents is missing, as in a download that broke off', cause);
    });
    return new Archive(entries.filter(entry => !entry.directory));
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** Checks the stated size of the parts that will be read, and reports progress through them. */
  prepareToRead(paths: string[], onProgress: OnProgress): void {
    const total = paths.reduce(
      (sum, path) => sum + this.#entry(path).uncompressedSize,
      this.#unpackedBytes,
    );
    checkUnpackedSize(total);
    this.#reportProgress = () => onProgress(Math.min(1, this.#unpackedBytes / total));
  }

  async readText(path: string, onText: (text: string) => void): Promise<void> {
    const entry = this.#entry(path);
    checkUnpackedSize(this.#unpackedBytes + entry.uncompressedSize);
    let decoder: TextDecoder | undefined;
    const write = (chunk: Uint8Array): void => {
      checkUnpackedSize((this.#unpackedBytes += chunk.length));
      decoder ??= new TextDecoder(markedEncoding(chunk));
      onText(decoder.decode(chunk, { stream: true }));
      this.#reportProgress();
    };
    // This also fails at a wrong checksum, and as soon as the part outgrows its stated size.
    await entry.getData(new WritableStream({ write })).catch((cause: unknown) => {
      throw cause instanceof FileError ? cause : damaged(`${path} cannot be unpacked`, cause);
    });
  }

  #entry(path: string): FileEntry {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw damaged(`${path} is missing`);
    if (entry.encrypted) throw new FileError('It has a password. Save it as .xlsx without one.');
    return entry;
  }
}
