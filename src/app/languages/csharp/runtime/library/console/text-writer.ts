import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { formatComposite } from '../text/composite.ts';
import { StringBuilder } from '../text/string-builder.ts';
import { fromChars } from '../text/string-statics.ts';

export abstract class TextWriter extends DotNetObject {
  /** What an XML declaration says of it. */
  encodingName = 'utf-8';

  abstract write(text: string): void;

  Write(type: RuntimeType, value: Value): void {
    this.write(type.format(value));
  }

  WriteChars(buffer: number[] | null): void {
    this.write(fromChars(buffer ?? []));
  }

  WriteFormat(format: string | null, ...values: Value[]): void {
    this.WriteFormatAll(format, values);
  }

  /** Unlike `string.Format`, it takes a null array for null arguments. */
  WriteFormatAll(format: string | null, values: Value[] | null): void {
    this.write(formatComposite(null, format, values ?? [null, null]));
  }

  WriteLine(type?: RuntimeType, value?: Value): void {
    this.write(`${type?.format(value) ?? ''}\n`);
  }

  WriteLineChars(buffer: number[] | null): void {
    this.write(`${fromChars(buffer ?? [])}\n`);
  }

  WriteLineFormat(format: string | null, ...values: Value[]): void {
    this.WriteLineFormatAll(format, values);
  }

  WriteLineFormatAll(format: string | null, values: Value[] | null): void {
    this.write(`${formatComposite(null, format, values ?? [null, null])}\n`);
  }

  Flush(): void {
    // Nothing is held back.
  }

  Dispose(): void {
    this.Flush();
  }
}

export const textWriterType = defineType({
  name: 'System.IO.TextWriter',
  kind: 'class',
  class: TextWriter as unknown as new () => TextWriter,
  interfaces: () => [iDisposable],
});

class StringWriter extends TextWriter {
  override encodingName = 'utf-16';
  #builder = new StringBuilder();

  override init(builder?: StringBuilder): this {
    if (builder) this.#builder = builder;
    return this;
  }

  write(text: string): void {
    this.#builder.Append(text);
  }

  GetStringBuilder(): StringBuilder {
    return this.#builder;
  }

  override ToString(): string {
    return this.#builder.text;
  }
}

defineType({
  name: 'System.IO.StringWriter',
  kind: 'class',
  class: StringWriter,
  base: () => textWriterType,
});
