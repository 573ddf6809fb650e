import { exception, unsupported } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { Content, disk } from './disk.ts';
import { checkPath, fullPathOf } from './paths.ts';
import { finished } from './tasks.ts';

/** `FileMode` and `FileAccess`. */
export const modes = { createNew: 1, create: 2, open: 3, openOrCreate: 4, truncate: 5, append: 6 };
export const access = { read: 1, write: 2, readWrite: 3 };

export const asyncDisposable = (): RuntimeType => definitionOf('System.IAsyncDisposable').of();

export const closed = (message: string, objectName = ''): Error =>
  exception(
    'ObjectDisposedException',
    objectName ? `${message}\nObject name: '${objectName}'.` : message,
  );

export const alreadyExists = (path: string): Error =>
  exception('System.IO.IOException', `The file '${fullPathOf(path)}' already exists.`);

function contentFor(path: string, mode: number): Content {
  if (mode === modes.create) return disk().put(path);
  const exists = disk().exists(path);
  if (exists && mode === modes.createNew) throw alreadyExists(path);
  if (!exists && mode !== modes.open && mode !== modes.truncate) return disk().put(path);
  const content = disk().open(path);
  return mode === modes.truncate ? disk().put(path) : content;
}

/** It only moves forwards: it reads all that is left, and writes at the end. */
export class FileStream extends DotNetObject {
  canRead = false;
  canWrite = false;
  #path = '';
  #content = new Content();
  #position = 0;
  #isClosed = false;

  override init(
    path: string | null,
    mode: number,
    allowed = mode === modes.append ? access.write : access.readWrite,
  ): this {
    this.#path = checkPath(path);
    this.#content = contentFor(this.#path, mode);
    this.#position = mode === modes.append ? this.#content.length : 0;
    this.canRead = (allowed & access.read) !== 0;
    this.canWrite = (allowed & access.write) !== 0;
    return this;
  }

  #check(isAllowed: boolean, action: string): void {
    if (this.#isClosed) throw closed('Cannot access a closed file.');
    if (!isAllowed) throw exception('NotSupportedException', `Stream does not support ${action}.`);
  }

  get Length(): bigint {
    this.#check(true, 'seeking');
    return BigInt(this.#content.length);
  }

  readRest(): Uint8Array {
    this.#check(this.canRead, 'reading');
    noteUnflushed();
    const rest = this.#content.bytes.subarray(this.#position);
    this.#position = this.#content.length;
    return rest;
  }

  write(bytes: Uint8Array): void {
    this.#check(this.canWrite, 'writing');
    if (this.#position < this.#content.length) throw unsupported('writing over a part of a file');
    // Only now does one of the user's files become one that the program wrote.
    if (!disk().written.has(fullPathOf(this.#path))) disk().put(this.#path, this.#content);
    this.#content.append(bytes);
    this.#position = this.#content.length;
  }

  Dispose(): void {
    this.#isClosed = true;
    this.canRead = this.canWrite = false;
  }

  DisposeAsync(): Value {
    return finished('ValueTask', () => this.Dispose());
  }
}

export function noteUnflushed(): void {
  if (disk().unflushed.size === 0) return;
  host().note(
    'A StreamWriter still holds text that its file lacks. Put it in a using statement, or call Flush. In .NET, a long text would be there in part.',
  );
}

const streamType = defineType({
  name: 'System.IO.Stream',
  kind: 'class',
  interfaces: () => [iDisposable, asyncDisposable()],
});

defineType({
  name: 'System.IO.FileStream',
  kind: 'class',
  class: FileStream,
  base: () => streamType,
});

export const openToRead = (path: string | null): FileStream =>
  new FileStream().init(path, modes.open, access.read);

export const openToWrite = (path: string | null, appends = false): FileStream =>
  new FileStream().init(path, appends ? modes.append : modes.create, access.write);
