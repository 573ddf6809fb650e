import { flushSync } from 'react-dom';
import type { Output, Report, WorkerMessage } from '../sandbox/messages.ts';
import { appendOutput } from '../sandbox/append-output.ts';
import { LiveValues } from '../sandbox/live-value.ts';
import { useRun } from './store.ts';
import type { Source } from '../program/source.ts';

/** A hidden tab gets no animation frames. */
const frameTimeoutMs = 100;
/** Many outputs are drawn in batches, so that no frame has too much to draw. */
const outputsPerFrame = 25;
/** Of more outputs than this, only those in view are drawn, so the rest can come at once. */
const maxBatchedOutputs = 200;

/** Brings one run's outputs to the screen, at most once a frame, and times the drawing. */
export class OutputRenderer {
  renderMs = 0;

  readonly #outputs: Output[] = [];
  readonly #reports: Report[] = [];
  readonly #source: Source;
  readonly #values = new LiveValues();
  readonly #viewKey: number;
  readonly #isRerun: boolean;
  /** After "Show more", the old outputs stay until this dump is back, and so does the scroll. */
  #awaitedDump: number | undefined;
  #drawnLimit = outputsPerFrame;
  #cancelDraw: (() => void) | undefined;
  #isLive = false;

  constructor(source: Source, raisedDump?: number) {
    this.#source = source;
    this.#awaitedDump = raisedDump;
    this.#isRerun = raisedDump !== undefined;
    this.#viewKey = useRun.getState().viewKey + (this.#isRerun ? 0 : 1);
  }

  /** Replaces the old outputs with those so far, and from now on draws them as they arrive. */
  goLive(): void {
    this.#isLive = true;
    if (this.#awaitedDump === undefined) this.#drawMore();
  }

  receive(message: Exclude<WorkerMessage, { type: 'done' }>): void {
    switch (message.type) {
      case 'output': {
        const { output } = message;
        appendOutput(this.#outputs, output);
        if (output.kind === 'dump' && output.ordinal === this.#awaitedDump) {
          this.#awaitedDump = undefined;
        }
        break;
      }
      case 'report':
        this.#reports.push(message.report);
        break;
      case 'patch':
        this.#values.get(message.id).patch(message.patch);
        break;
      case 'settled':
        this.#values.get(message.id).enumerationMs = message.enumerationMs;
    }
    if (this.#isLive && this.#awaitedDump === undefined) this.#scheduleDraw();
  }

  draw(count = Infinity): void {
    this.cancel();
    const began = performance.now();
    flushSync(() =>
      useRun.setState({
        outputs: this.#outputs.slice(0, count),
        reports: [...this.#reports],
        source: this.#source.code,
        language: this.#source.language,
        values: this.#values,
        viewKey: this.#viewKey,
        isRerun: this.#isRerun,
      }),
    );
    // Asking for a size makes the browser lay the page out now, within the time measured.
    document.body.getBoundingClientRect();
    this.renderMs += performance.now() - began;
  }

  cancel(): void {
    this.#cancelDraw?.();
    this.#cancelDraw = undefined;
  }

  #drawMore(): void {
    // After "Show more", fewer outputs than before would lose the scroll.
    if (this.#isRerun || this.#outputs.length <= this.#drawnLimit) return this.draw();
    this.draw(this.#drawnLimit);
    this.#drawnLimit += this.#drawnLimit < maxBatchedOutputs ? outputsPerFrame : Infinity;
    this.#scheduleDraw();
  }

  #scheduleDraw(): void {
    if (this.#cancelDraw) return;
    const frame = requestAnimationFrame(() => this.#drawMore());
    const timer = setTimeout(() => this.#drawMore(), frameTimeoutMs);
    this.#cancelDraw = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }
}
