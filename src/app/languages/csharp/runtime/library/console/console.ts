import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { host, perRun } from '../../core/host.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { defaultEncoding } from '../text/encoding.ts';
import { type ConsoleKeyInfo, keyOf } from './keys.ts';
import { TextReader } from './text-reader.ts';
import { TextWriter } from './text-writer.ts';
import { scheduler } from '../../core/scheduler.ts';

class ConsoleWriter extends TextWriter {
  readonly #stream: 'out' | 'error';

  constructor(stream: 'out' | 'error') {
    super();
    this.#stream = stream;
  }

  write(text: string): void {
    host().write(text, this.#stream);
  }
}

class ConsoleReader extends TextReader {
  hasSkipped = false;

  protected override readMore(): string | null {
    const line = host().readLine();
    if (line === null) return null;
    if (this.hasSkipped)
      host().note(
        'A ReadLine whose result is unused takes no line from Input. In .NET it would take one.',
      );
    return `${line}\n`;
  }

  get wouldWait(): boolean {
    return this.pending === '';
  }
}

const [black, gray] = [0, 7];

/** Properties that a program can set and read back, and that change nothing. */
const settings = {
  ForegroundColor: gray,
  BackgroundColor: black,
  Title: '',
  CursorVisible: true,
  CursorSize: 100,
  WindowWidth: 120,
  WindowHeight: 30,
  BufferWidth: 120,
  BufferHeight: 30,
  OutputEncoding: defaultEncoding,
  InputEncoding: defaultEncoding,
};

const state = perRun(() => ({
  out: new ConsoleWriter('out') as TextWriter,
  error: new ConsoleWriter('error') as TextWriter,
  in: new ConsoleReader() as TextReader,
  settings: { ...settings } as Record<string, Value>,
}));

const settingAccessors = Object.keys(settings).flatMap(name => [
  [name, () => state().settings[name]],
  [`set_${name}`, (value: Value) => (state().settings[name] = value)],
]);

function noteCursor(): number {
  host().note('The console here has no cursor to move: text appears in the order it is written.');
  return 0;
}

/** A read whose result is thrown away only keeps a window open, so it asks for no new line. */
function skip(read: (reader: TextReader) => Value): void {
  scheduler().letTasksRun();
  const reader = state().in;
  if (reader instanceof ConsoleReader && reader.wouldWait) reader.hasSkipped = true;
  else read(reader);
}

const doNothing = (): void => undefined;

defineType({
  name: 'System.Console',
  kind: 'class',
  statics: {
    Write: (type: RuntimeType, value: Value) => state().out.Write(type, value),
    WriteChars: (buffer: number[]) => state().out.WriteChars(buffer),
    WriteFormat: (format: string, ...values: Value[]) => state().out.WriteFormatAll(format, values),
    WriteFormatAll: (format: string, values: Value[]) => state().out.WriteFormatAll(format, values),
    WriteLine: (type?: RuntimeType, value?: Value) => state().out.WriteLine(type, value),
    WriteLineChars: (buffer: number[]) => state().out.WriteLineChars(buffer),
    WriteLineFormat: (format: string, ...values: Value[]) =>
      state().out.WriteLineFormatAll(format, values),
    WriteLineFormatAll: (format: string, values: Value[]) =>
      state().out.WriteLineFormatAll(format, values),

    Read: () => state().in.Read(),
    ReadLine: () => state().in.ReadLine(),
    SkipLine: () => skip(reader => reader.ReadLine()),
    ReadKey(): ConsoleKeyInfo {
      const line = state().in.ReadLine();
      if (line !== null) return keyOf(line);
      throw invalidOperation(
        'Cannot read keys when either application does not have a console or when console input has been redirected. Try Console.Read.',
      );
    },
    SkipCharacter: () => skip(reader => reader.Read()),
    SkipKey: () => scheduler().letTasksRun(),

    Out: () => state().out,
    Error: () => state().error,
    In: () => state().in,
    SetOut: (writer: TextWriter | null) => (state().out = checkNotNull(writer, 'newOut')),
    SetError: (writer: TextWriter | null) => (state().error = checkNotNull(writer, 'newError')),
    SetIn: (reader: TextReader | null) => (state().in = checkNotNull(reader, 'newIn')),

    ...Object.fromEntries(settingAccessors),
    ResetColor: () =>
      Object.assign(state().settings, { ForegroundColor: gray, BackgroundColor: black }),
    Clear: doNothing,
    Beep: doNothing,
    SetWindowSize: (WindowWidth: number, WindowHeight: number) =>
      Object.assign(state().settings, { WindowWidth, WindowHeight }),
    SetBufferSize: (BufferWidth: number, BufferHeight: number) =>
      Object.assign(state().settings, { BufferWidth, BufferHeight }),
    SetCursorPosition: noteCursor,
    CursorLeft: noteCursor,
    set_CursorLeft: noteCursor,
    CursorTop: noteCursor,
    set_CursorTop: noteCursor,
  },
});
