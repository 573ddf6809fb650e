import { badArgument, checkNotNull } from '../../core/failures.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { TextReader, textReaderType } from '../../library/console/text-reader.ts';
import { TextWriter, textWriterType } from '../../library/console/text-writer.ts';
import type { Encoding } from '../../library/text/encoding.ts';
import { stringType } from '../../library/text/string.ts';
import { disk } from './disk.ts';
import { decode, encode, markOf } from './encodings.ts';
import {
  asyncDisposable,
  closed,
  type FileStream,
  openToRead,
  openToWrite,
} from './file-stream.ts';
import { finished } from './tasks.ts';

export class StreamReader extends TextReader {
  #stream: FileStream | undefined;
  #encoding: Encoding | null = null;

  override init(path: string | null, encoding?: Encoding | null): this {
    return this.initWithStream(openToRead(path), encoding);
  }

  initWithStream(stream: FileStream | null, encoding: Encoding | null = null): this {
    this.#stream = checkNotNull(stream, 'stream');
    if (!this.#stream.canRead) throw badArgument('Stream was not readable.');
    this.#encoding = encoding;
    return this;
  }

  protected override readMore(): string | null {
    if (!this.#stream) throw closed('Cannot read from a closed TextReader.', 'StreamReader');
    return decode(this.#stream.readRest(), this.#encoding);
  }

  get EndOfStream(): boolean {
    return this.Peek() < 0;
  }

  ReadLineAsync(): Value {
    return finished('Task', () => this.ReadLine(), stringType);
  }

  ReadToEndAsync(): Value {
    return finished('Task', () => this.ReadToEnd(), stringType);
  }

  override Dispose(): void {
    this.#stream?.Dispose();
    this.#stream = undefined;
    this.pending = '';
  }
}

defineType({
  name: 'System.IO.StreamReader',
  kind: 'class',
  class: StreamReader,
  base: () => textReaderType,
});

/** Beyond this, text goes to the file unasked, as it does from .NET's buffers. */
const maxHeldBack = 4096;

export class StreamWriter extends TextWriter {
  #stream: FileStream | undefined;
  #encoding: Encoding | null = null;
  #heldBack = '';
  #flushesAtOnce = false;

  override init(path: string | null, appends = false, encoding?: Encoding | null): this {
    return this.initWithStream(openToWrite(path, appends), encoding);
  }

  initWithStream(stream: FileStream | null, encoding: Encoding | null = null): this {
    this.#stream = checkNotNull(stream, 'stream');
    if (!this.#stream.canWrite) throw badArgument('Stream was not writable.');
    if (encoding && this.#stream.Length === 0n) this.#stream.write(markOf(encoding));
    this.#encoding = encoding;
    this.encodingName = encoding?.WebName ?? 'utf-8';
    return this;
  }

  get #openStream(): FileStream {
    if (this.#stream) return this.#stream;
    throw closed('Cannot write to a closed TextWriter.', 'StreamWriter');
  }

  get AutoFlush(): boolean {
    return this.#flushesAtOnce;
  }

  set AutoFlush(value: boolean) {
    this.#flushesAtOnce = value;
    if (value) this.Flush();
  }

  write(text: string): void {
    this.#heldBack += text;
    // The two halves of a character must be encoded together.
    const isFull = this.#heldBack.length > maxHeldBack && !/[\uD800-\uDBFF]/.test(text.slice(-1));
    if (isFull || this.#flushesAtOnce || !this.#stream) this.Flush();
    if (this.#stream && !this.#flushesAtOnce) disk().unflushed.add(this);
  }

  override Flush(): void {
    const text = this.#heldBack;
    this.#heldBack = '';
    disk().unflushed.delete(this);
    this.#openStream.write(encode(text, this.#encoding));
  }

  override Dispose(): void {
    if (this.#heldBack !== '') this.Flush();
    disk().unflushed.delete(this);
    this.#stream?.Dispose();
    this.#stream = undefined;
  }

  WriteAsync(text: string | null): Value {
    return finished('Task', () => this.write(text ?? ''));
  }

  WriteLineAsync(text: string | null): Value {
    return this.WriteAsync(`${text ?? ''}\n`);
  }

  FlushAsync(): Value {
    return finished('Task', () => this.Flush());
  }

  DisposeAsync(): Value {
    return finished('ValueTask', () => this.Dispose());
  }
}

defineType({
  name: 'System.IO.StreamWriter',
  kind: 'class',
  class: StreamWriter,
  base: () => textWriterType,
  interfaces: () => [asyncDisposable()],
});
