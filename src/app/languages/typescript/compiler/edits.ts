import MagicString from 'magic-string';

export interface Span {
  start: number;
  end: number;
}

/** Changes to a text that several passes can make without knowing of each other. */
export class Edits {
  readonly #text: MagicString;
  readonly #wrappers: (Span & { before: string; after: string })[] = [];

  constructor(code: string) {
    this.#text = new MagicString(code);
  }

  /** Wrappers nest as their spans do. Around the same span, a later one goes outside. */
  wrap({ start, end }: Span, before: string, after: string): void {
    this.#wrappers.push({ start, end, before, after });
  }

  replace({ start, end }: Span, text: string): void {
    this.#text.update(start, end, text);
  }

  move({ start, end }: Span, to: number): void {
    this.#text.move(start, end, to);
  }

  /** Adds code before the whole text, and before all that was added there so far. */
  prepend(code: string): void {
    this.#text.prepend(code);
  }

  append(code: string): void {
    this.#text.append(code);
  }

  apply(): MagicString {
    const insideOut = this.#wrappers.splice(0).sort((a, b) => a.end - a.start - (b.end - b.start));
    for (const { start, end, before, after } of insideOut) {
      this.#text.prependRight(start, before).appendLeft(end, after);
    }
    return this.#text;
  }
}
