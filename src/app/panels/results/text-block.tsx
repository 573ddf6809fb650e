import type { ReactNode } from 'react';
import type { TextOutput } from '../../sandbox/messages.ts';
import './console.css';

/** What a program wrote to its console. */
export function TextBlock({ output }: { output: TextOutput }): ReactNode {
  return (
    <pre className="output-text">
      {output.parts.map(({ stream, text }, index) =>
        // A style sheet shows the input, so that a copy holds only what the program wrote.
        stream === 'input' ? (
          <span key={index} data-input={text} />
        ) : (
          <span key={index} data-stream={stream}>
            {text}
          </span>
        ),
      )}
    </pre>
  );
}
