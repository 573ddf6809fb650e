import type { TextOutput, TextPart, TextStream } from '../messages.ts';
import type { Outbox } from './outbox.ts';

const maxLines = 500_000;
const maxCharacters = 20_000_000;
/** So many writes in a row each get a message. After them, one message is sent a millisecond. */
const burstMessages = 5000;

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/**
 * Sends a program's console text. A write goes at once, since the program may never yield again.
 * Only a flood is gathered, because a message for each of its lines would stall the page.
 */
export class TextWriter {
  readonly #outbox: Pick<Outbox, 'admit' | 'send'>;
  readonly #post: (output: TextOutput) => void;
  #held: TextPart[] = [];
  #allowance = burstMessages;
  #lastWriteAt = performance.now();
  #lines = 0;
  #characters = 0;
  #isFull = false;
  #isFlooding = false;
  #isFlushQueued = false;

  constructor(outbox: Pick<Outbox, 'admit' | 'send'>, post: (output: TextOutput) => void) {
    this.#outbox = outbox;
    this.#post = post;
  }

  write(text: string, stream: TextStream): void {
    if (text === '' || this.#isFull || !this.#outbox.admit()) return;
    const admitted = text.slice(0, maxCharacters - this.#characters);
    this.#characters += admitted.length;
    this.#lines += countLineBreaks(admitted);
    const last = this.#held.at(-1);
    if (last?.stream === stream) last.text += admitted;
    else this.#held.push({ stream, text: admitted });

    if (admitted.length < text.length) this.#stopAt('20 million characters');
    else if (this.#lines >= maxLines) this.#stopAt('500,000 lines');
    else this.#sendIfAllowed();
  }

  /** Sends what is held. Call it before any other output, and before a wait. */
  flush(): void {
    if (this.#held.length > 0 || this.#isFlooding) this.#send(false);
  }

  #sendIfAllowed(): void {
    const now = performance.now();
    this.#allowance = Math.min(burstMessages, this.#allowance + now - this.#lastWriteAt);
    this.#lastWriteAt = now;
    if (this.#allowance >= 1) {
      this.#allowance--;
      this.#send(this.#allowance < 1);
    }
    if (this.#allowance >= 1 || this.#isFlushQueued) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }

  #send(isFlooding: boolean): void {
    const parts = this.#held;
    this.#held = [];
    this.#isFlooding = isFlooding;
    this.#post({ kind: 'text', parts, ...(isFlooding && { isFlooding }) });
  }

  #stopAt(limit: string): void {
    this.#isFull = true;
    const text = `A run shows at most ${limit} of text. It goes on, but the rest is not shown.`;
    this.#outbox.send({ kind: 'notice', text });
  }
}
