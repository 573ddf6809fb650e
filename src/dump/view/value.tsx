import { lazy, memo, type ReactElement, Suspense } from 'react';
import { formatDate } from '../table/dates.ts';
import { BenchView } from './bench-view.tsx';
import { CollectionView } from './collection-view.tsx';
import type { ValueProps } from './context.ts';
import { ErrorView, ThrownView } from './error-view.tsx';
import { CycleView, PromiseView, Spinner, UnreadView } from './markers.tsx';
import { NumberView } from './number-view.tsx';
import { ObjectView } from './object-view.tsx';
import { TextView } from './text-view.tsx';

const XmlView = lazy(() => import('./xml/xml-view.tsx'));
const ChartView = lazy(() => import('./chart/chart-view.tsx'));

/** Picks the form for a node. */
export const Value = memo(function Value({ node, ...props }: ValueProps): ReactElement {
  if (typeof node === 'string') return <TextView node={node} {...props} />;
  if (node === null) return <span className="dump-nothing">null</span>;
  if (typeof node === 'number') return <NumberView node={node} {...props} />;
  if (typeof node === 'boolean') return <span className="dump-keyword">{String(node)}</span>;

  switch (node.kind) {
    case 'undefined':
      return <span className="dump-nothing">{node.text}</span>;
    case 'number':
    case 'bigint':
      return <span className="dump-number">{node.text}</span>;
    case 'symbol':
    case 'function':
    case 'regexp':
      return <code className="dump-type">{node.text}</code>;
    case 'longText':
      return <TextView node={node} {...props} />;
    case 'date': {
      const iso = node.time === null ? undefined : new Date(node.time).toISOString();
      return (
        <time className="dump-type dump-date" dateTime={iso} title={iso}>
          {formatDate(node.time)}
        </time>
      );
    }
    case 'formatted':
      return (
        <span className={node.form === 'number' ? 'dump-number' : 'dump-type dump-date'}>
          {node.text}
        </span>
      );
    case 'object':
      return <ObjectView node={node} {...props} />;
    case 'collection':
      return <CollectionView node={node} {...props} />;
    case 'error':
      return <ErrorView node={node} cellBudget={props.cellBudget} />;
    case 'thrown':
      return <ThrownView error={node.error} cellBudget={props.cellBudget} />;
    case 'promise':
      return <PromiseView node={node} {...props} />;
    case 'cycle':
      return <CycleView node={node} />;
    case 'unread':
      return <UnreadView node={node} />;
    case 'bench':
      return <BenchView node={node} label={props.label} />;
    case 'xml':
      return (
        <Suspense fallback={<Spinner />}>
          <XmlView node={node} {...props} />
        </Suspense>
      );
    case 'chart':
      return (
        <Suspense fallback={<Spinner />}>
          <ChartView node={node} {...props} />
        </Suspense>
      );
  }
});
