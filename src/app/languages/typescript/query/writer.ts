import { messages } from './messages.ts';
import { LimitError, type Keyword, type Span, type Word } from './syntax.ts';
import type { OmittedUse, OperatorCall, Parameter, Segment } from './translation.ts';

/** Each clause repeats the variables in scope, so the code can grow faster than the source. */
export const maxCodeLength = 5_000_000;

const batchSize = 500;

/** Builds the generated code, and notes where each piece of it came from. */
export class Writer {
  readonly segments: Segment[] = [];
  readonly calls: OperatorCall[] = [];
  readonly parameters: Parameter[] = [];
  readonly omitted: OmittedUse[] = [];
  /** The part of the source that generated text maps back to. */
  clause: Span = { start: 0, end: 0 };
  /** Joined in batches, so that the many small pieces are not all kept until the end. */
  #pieces: string[] = [];
  #joined = '';
  #length = 0;
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get code(): string {
    return this.#joined + this.#pieces.join('');
  }

  copy(start: number, end: number): void {
    this.#add(
      { kind: 'copy', generated: this.#length, start, end },
      this.#source.slice(start, end),
    );
  }

  /** Keeps the comments that stand before a keyword. */
  copyComments({ leadStart, start }: Keyword): void {
    if (this.#source.slice(leadStart, start).includes('/')) this.copy(leadStart, start);
  }

  write(text: string): void {
    const { start, end } = this.clause;
    const last = this.segments[this.segments.length - 1];
    if (!text) return;
    if (this.#length > maxCodeLength)
      throw new LimitError(messages.tooLarge(maxCodeLength), this.clause);
    if (last.kind === 'syntax' && last.start === start && last.end === end) this.#append(text);
    else this.#add({ kind: 'syntax', generated: this.#length, start, end }, text);
  }

  writeParameter(declaration: Word): void {
    this.parameters.push({ generated: this.#length, declaration });
    this.write(declaration.text);
  }

  writeMemberName(name: Word, start: number): void {
    this.#add(
      { kind: 'memberName', generated: this.#length, start, end: name.end, name },
      `${name.text}: `,
    );
  }

  /** Writes `.name(…)` for a clause, with a function to write each argument. */
  writeCall(name: string, clause: Span, ...writeArguments: (() => void)[]): void {
    this.clause = clause;
    this.calls.push({
      name,
      generated: this.#length + 1,
      start: clause.start,
      end: clause.end,
    });
    this.write(`.${name}(`);
    for (const writeArgument of writeArguments) {
      if (writeArgument !== writeArguments[0]) this.write(', ');
      writeArgument();
      this.clause = clause;
    }
    this.write(')');
  }

  #add(segment: Segment, text: string): void {
    this.segments.push(segment);
    this.#append(text);
  }

  #append(text: string): void {
    this.#length += text.length;
    if (this.#pieces.push(text) < batchSize) return;
    this.#joined = this.code;
    this.#pieces = [];
  }
}
