import { type KeyboardEvent, useEffect, useLayoutEffect, useRef } from 'react';
import { useRun } from '../../run/store.ts';
import type { Output } from '../../sandbox/messages.ts';
import { useView } from '../../state/view.ts';
import { useWorkspace } from '../../workspace/store.ts';

const endingRequests = new EventTarget();

/** Brings Results forward, at the run's error or else at its end. */
export function showEnding(): void {
  useView.setState({ outputTab: 'results' });
  // A hidden panel cannot take the focus.
  requestAnimationFrame(() => endingRequests.dispatchEvent(new Event('show')));
}

/** Returns the function that stops listening. */
function onShowEnding(listener: () => void): () => void {
  endingRequests.addEventListener('show', listener);
  return () => endingRequests.removeEventListener('show', listener);
}

/** The first error is an output of its own, or else stands under the rows of a dump. */
export function indexOfError(outputs: readonly Output[]): number {
  const index = outputs.findIndex(output => output.kind === 'error');
  if (index >= 0) return index;
  return outputs.findLastIndex(
    output => output.kind === 'dump' && output.value.snapshot.includes('"kind":"failed"'),
  );
}

/** Pages are measured as they come into view, so the target moves for a few frames. */
const settlingFrames = 6;

function forFrames(count: number, step: () => void): void {
  step();
  if (count > 1) requestAnimationFrame(() => forFrames(count - 1, step));
}

/** The browser's own animated jump stops halfway, when the pages that it passes are measured. */
export function jumpOnHomeAndEnd(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget: scroller } = event;
  if (target !== scroller || (key !== 'Home' && key !== 'End')) return;
  event.preventDefault();
  forFrames(settlingFrames, () => scroller.scrollTo(0, key === 'End' ? scroller.scrollHeight : 0));
}

/** Carries out `showEnding`. `drawOutput` scrolls near an output, and gives its page once drawn. */
export function useShowEnding(
  scroller: HTMLElement,
  drawOutput: (index: number) => Element | null,
): void {
  useEffect(() =>
    onShowEnding(() => {
      const { outcome, outputs } = useRun.getState();
      const index = outcome?.kind === 'failed' ? indexOfError(outputs) : -1;
      (scroller.querySelector<HTMLElement>('.input-prompt input') ?? scroller).focus();
      forFrames(settlingFrames, () => {
        if (index < 0) return scroller.scrollTo(0, scroller.scrollHeight);
        const page = drawOutput(index);
        const inDumps = [...(page?.querySelectorAll('.dump-problem') ?? [])];
        const error = page?.querySelector('.output-error') ?? inDumps.at(-1);
        error?.scrollIntoView({ block: 'center' });
      });
    }),
  );
}

const userScrollEvents = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

/**
 * A rerun may show few outputs at first, or only a syntax error, and the browser then scrolls up.
 * This scrolls back as outputs arrive, unless the user has scrolled or opened another snippet.
 */
export function useKeptScroll(scroller: HTMLElement): void {
  const wantedTop = useRef<number>(undefined);
  const outputs = useRun(state => state.outputs);
  const running = useRun(state => state.running);

  useEffect(() => {
    const forget = (): void => (wantedTop.current = undefined);
    for (const type of userScrollEvents) scroller.addEventListener(type, forget, { passive: true });
    const subscriptions = [
      useRun.subscribe((state, before) => {
        if (state.running && !before.running) wantedTop.current ??= scroller.scrollTop || undefined;
      }),
      useWorkspace.subscribe(({ document }, before) => {
        if (document.editorId === before.document.editorId) return;
        forget();
        scroller.scrollTo(0, 0);
      }),
      onShowEnding(forget),
    ];
    return () => {
      for (const type of userScrollEvents) scroller.removeEventListener(type, forget);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [scroller]);

  useLayoutEffect(() => {
    const top = wantedTop.current;
    if (top === undefined) return;
    scroller.scrollTo(scroller.scrollLeft, top);
    if (!running && Math.abs(scroller.scrollTop - top) < 1) wantedTop.current = undefined;
  }, [scroller, outputs, running]);
}
