import { arrayOf, arrayType } from '../../core/arrays.ts';
import { checkNotNull } from '../../core/failures.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iteratorMethod, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { byteType } from '../../library/numbers/types.ts';
import type { Encoding } from '../../library/text/encoding.ts';
import { stringType } from '../../library/text/string.ts';
import { disk } from './disk.ts';
import { alreadyExists, FileStream, modes, openToRead, openToWrite } from './file-stream.ts';
import { checkPath, fullPathOf } from './paths.ts';
import { finished } from './tasks.ts';
import { StreamReader, StreamWriter } from './text-streams.ts';

type Path = string | null;

const readText = (path: Path, encoding?: Encoding): string =>
  new StreamReader().init(path, encoding).ReadToEnd();

function* linesOf(reader: StreamReader): Generator<string> {
  for (let line = reader.ReadLine(); line !== null; line = reader.ReadLine()) yield line;
}

const readAllLines = (path: Path, encoding?: Encoding): Value =>
  arrayOf(stringType, [...linesOf(new StreamReader().init(path, encoding))]);

function readLines(path: Path, encoding?: Encoding): Value {
  // A missing file is reported at the call, before any line is asked for.
  openToRead(path);
  return iteratorMethod(stringType, () => linesOf(new StreamReader().init(path, encoding)));
}

const textWriting =
  (appends: boolean) =>
  (path: Path, text: string | null, encoding?: Encoding): void => {
    const writer = new StreamWriter().init(path, appends, encoding);
    writer.write(text ?? '');
    writer.Dispose();
  };

const lineWriting =
  (appends: boolean) =>
  (path: Path, contents: Sequence<string | null> | null, encoding?: Encoding): void => {
    const lines = checkNotNull(contents, 'contents');
    const writer = new StreamWriter().init(path, appends, encoding);
    writer.AutoFlush = true;
    for (const line of lines) writer.write(`${line ?? ''}\n`);
  };

function copy(source: Path, destination: Path, overwrites = false): void {
  const bytes = openToRead(checkPath(source, 'sourceFileName')).readRest();
  const path = checkPath(destination, 'destFileName');
  if (!overwrites && disk().exists(path)) throw alreadyExists(path);
  openToWrite(path).write(bytes);
}

function remove(path: Path): void {
  disk().written.set(fullPathOf(checkPath(path)), null);
}

function move(source: Path, destination: Path, overwrites?: boolean): void {
  copy(source, destination, overwrites);
  if (fullPathOf(source as string) !== fullPathOf(destination as string)) remove(source);
}

const asTask =
  <Parameters extends unknown[]>(
    method: (...parameters: Parameters) => Value,
    resultType?: RuntimeType,
  ) =>
  (...parameters: Parameters) =>
    finished('Task', () => method(...parameters), resultType);

defineType({
  name: 'System.IO.File',
  kind: 'class',
  statics: {
    Exists: (path: Path) => path !== null && disk().exists(path),
    ReadAllText: readText,
    ReadAllTextAsync: asTask(readText, stringType),
    ReadAllLines: readAllLines,
    ReadAllLinesAsync: asTask(readAllLines, arrayType(stringType)),
    ReadLines: readLines,
    ReadAllBytes: (path: Path) => arrayOf(byteType, [...openToRead(path).readRest()]),
    WriteAllText: textWriting(false),
    WriteAllTextAsync: asTask(textWriting(false)),
    WriteAllLines: lineWriting(false),
    WriteAllLinesAsync: asTask(lineWriting(false)),
    WriteAllBytes: (path: Path, bytes: number[] | null) =>
      openToWrite(path).write(Uint8Array.from(checkNotNull(bytes, 'bytes'))),
    AppendAllText: textWriting(true),
    AppendAllTextAsync: asTask(textWriting(true)),
    AppendAllLines: lineWriting(true),
    OpenText: (path: Path) => new StreamReader().init(path),
    CreateText: (path: Path) => new StreamWriter().init(path),
    AppendText: (path: Path) => new StreamWriter().init(path, true),
    OpenRead: openToRead,
    Create: (path: Path) => new FileStream().init(path, modes.create),
    Open: (path: Path, mode: number, access?: number) => new FileStream().init(path, mode, access),
    Copy: copy,
    Move: move,
    Delete: remove,
  },
});
