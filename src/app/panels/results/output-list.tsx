import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, type ReactNode, useMemo } from 'react';
import { useRun } from '../../run/store.ts';
import { OutputView } from './output-view.tsx';
import { estimateHeight, paginate } from './pages.ts';
import { useKeptScroll, useShowEnding } from './scrolling.ts';

interface Props {
  scroller: HTMLElement;
}

const ordinaryPages = 16;

/** Draws only the pages near the viewport. A run of ordinary length is drawn whole. */
export const OutputList = memo(function OutputList({ scroller }: Props): ReactNode {
  const outputs = useRun(state => state.outputs);
  // It is the pages' key, not the list's, so that their measured heights outlast a rerun.
  const viewKey = useRun(state => state.viewKey);
  const pages = useMemo(() => paginate(outputs), [outputs]);
  const virtualizer = useVirtualizer({
    count: pages.length,
    getScrollElement: () => scroller,
    estimateSize: index => estimateHeight(outputs, pages[index]),
    initialOffset: () => scroller.scrollTop,
    initialRect: { width: innerWidth, height: innerHeight },
    overscan: pages.length > ordinaryPages ? 1 : ordinaryPages,
    useFlushSync: false,
  });
  useKeptScroll(scroller);
  useShowEnding(scroller, output => {
    const index = pages.findIndex(({ end }) => output < end);
    const page = scroller.querySelector(`.output-page[data-index="${index}"]`);
    if (!page) scroller.scrollTo(0, virtualizer.getOffsetForIndex(index, 'start')?.[0] ?? 0);
    return page;
  });

  const visible = virtualizer.getVirtualItems();
  const above = visible[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (visible.at(-1)?.end ?? 0);
  return (
    <div style={{ paddingTop: above, paddingBottom: below }}>
      {visible.map(({ index }) => (
        <div
          key={`${viewKey} ${index}`}
          className="output-page"
          data-index={index}
          ref={virtualizer.measureElement}
        >
          {outputs.slice(pages[index].start, pages[index].end).map((output, offset) => (
            <OutputView key={offset} output={output} />
          ))}
        </div>
      ))}
    </div>
  );
});
