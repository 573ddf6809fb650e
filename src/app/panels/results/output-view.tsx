import { memo, type ReactNode, useCallback } from 'react';
import type { DumpLimits } from '../../../dump/snapshot/index.ts';
import { SnapshotView } from '../../../dump/view/index.ts';
import { showMore } from '../../run/commands.ts';
import { useRun } from '../../run/store.ts';
import type { Captured, ConsoleOutput, DumpOutput, Output } from '../../sandbox/messages.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { errorTitle } from './error-title.ts';
import { DumpOutputContext } from './export/dump-context.ts';
import { ExportMenu } from './export/lazy-menu.tsx';
import { TextBlock } from './text-block.tsx';
import { RunLineLink } from '../run-line-link.tsx';

interface ValueProps {
  value: Captured;
  label?: string;
  compact?: boolean;
  onShowMore?(limits: DumpLimits): void;
}

function Value({ value, ...props }: ValueProps): ReactNode {
  // Two selectors, or an old run's output could be stored among the new run's values.
  const values = useRun(state => state.values);
  const snapshot = useRun(() => values.get(value.id).read(value.snapshot));
  return (
    <SnapshotView snapshot={snapshot} LineLink={RunLineLink} ExportMenu={ExportMenu} {...props} />
  );
}

function Dump({ output }: { output: DumpOutput }): ReactNode {
  const { title, position, value, ordinal } = output;
  const onShowMore = useCallback((limits: DumpLimits) => showMore(ordinal, limits), [ordinal]);
  return (
    <div className="output-dump">
      {title && (
        <div className="output-title">
          <h2>{title}</h2>
          {position && <RunLineLink position={position} />}
        </div>
      )}
      <DumpOutputContext value={output}>
        <Value value={value} label={title} onShowMore={onShowMore} />
      </DumpOutputContext>
    </div>
  );
}

function ConsoleLine({ output: { level, indent, parts } }: { output: ConsoleOutput }): ReactNode {
  return (
    <div className="output-console" data-level={level} style={{ marginLeft: `${indent}em` }}>
      {parts.map((part, index) =>
        typeof part === 'string' ? (
          <samp key={index}>{part}</samp>
        ) : (
          <Value key={index} value={part} compact />
        ),
      )}
    </div>
  );
}

function Content({ output }: { output: Output }): ReactNode {
  switch (output.kind) {
    case 'dump':
      return <Dump output={output} />;
    case 'console':
      return <ConsoleLine output={output} />;
    case 'text':
      return <TextBlock output={output} />;
    case 'error':
      return (
        <div className="output-dump output-error" data-origin={output.origin}>
          <h2>{errorTitle(output)}</h2>
          <Value value={output.value} />
          {output.position && (
            <p className="run-note">
              at <RunLineLink position={output.position} />
            </p>
          )}
        </div>
      );
    case 'notice':
      return (
        <p className="callout" data-tone="warning">
          {output.text}
        </p>
      );
  }
}

export const OutputView = memo(function OutputView({ output }: { output: Output }): ReactNode {
  return (
    <ErrorBoundary fallback={<p className="callout">This output could not be shown.</p>}>
      <Content output={output} />
    </ErrorBoundary>
  );
});
