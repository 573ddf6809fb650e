import { useEffect, useRef, type ReactElement } from 'react';
import { drawChart, seriesColour } from '../../chart/draw.ts';
import { captionsOf, nameOf, shorten } from '../../chart/text.ts';
import type { ChartNode } from '../../snapshot/nodes.ts';
import './chart.css';

/** A chart with its legend and its notes. */
export function Figure({ node, title }: { node: ChartNode; title?: string }): ReactElement {
  const { series, points } = node;
  return (
    <div className="dump-chart">
      {series.length > 0 && (
        <ul className="dump-legend" aria-label="Legend">
          {series.map((name, index) => (
            <li key={name} title={name}>
              <span style={{ background: seriesColour(index) }} />
              {shorten(name, 40)}
            </li>
          ))}
        </ul>
      )}
      {points.some(({ y }) => y !== null) ? (
        <Drawing node={node} name={nameOf(node, title)} />
      ) : (
        <p className="dump-nothing">There is nothing to draw: no element has a value.</p>
      )}
      {captionsOf(node).map(note => (
        <p key={note} className="dump-extent">
          {note}
        </p>
      ))}
    </div>
  );
}

function Drawing({ node, name }: { node: ChartNode; name: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const host = ref.current;
    if (!host) return;
    let drawnWidth = 0;
    let frame = 0;
    const draw = (): void => {
      // A hidden panel has no width, and its chart is still good when it comes back.
      if (host.clientWidth === 0 || host.clientWidth === drawnWidth) return;
      drawnWidth = host.clientWidth;
      const svg = drawChart(node, drawnWidth);
      svg.ariaHidden = 'true';
      host.replaceChildren(svg);
    };
    // Drawing changes the height, which an observer must not do to its own target.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(draw);
    });
    draw();
    observer.observe(host);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [node]);
  return <div ref={ref} className="dump-drawing" role="img" aria-label={name} />;
}
