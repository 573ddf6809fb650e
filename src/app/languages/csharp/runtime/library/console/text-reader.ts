import { checkNotNull } from '../../core/failures.ts';
import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';

export class TextReader extends DotNetObject {
  /** What has arrived and has not been read. */
  protected pending = '';

  /** More text, in whole lines, or null at the end. */
  protected readMore(): string | null {
    return null;
  }

  Peek(): number {
    this.pending ||= this.readMore() ?? '';
    return this.pending === '' ? -1 : this.pending.charCodeAt(0);
  }

  Read(): number {
    const char = this.Peek();
    this.pending = this.pending.slice(1);
    return char;
  }

  ReadLine(): string | null {
    if (this.Peek() < 0) return null;
    const [whole, line] = /([^\r\n]*)\r?\n?/.exec(this.pending) as RegExpExecArray;
    this.pending = this.pending.slice(whole.length);
    return line;
  }

  ReadToEnd(): string {
    let text = '';
    while (this.Peek() >= 0) {
      text += this.pending;
      this.pending = '';
    }
    return text;
  }

  Dispose(): void {
    // It holds nothing but text.
  }
}

export const textReaderType = defineType({
  name: 'System.IO.TextReader',
  kind: 'class',
  class: TextReader,
  interfaces: () => [iDisposable],
});

class StringReader extends TextReader {
  override init(text: string | null): this {
    this.pending = checkNotNull(text, 's');
    return this;
  }
}

defineType({
  name: 'System.IO.StringReader',
  kind: 'class',
  class: StringReader,
  base: () => textReaderType,
});
