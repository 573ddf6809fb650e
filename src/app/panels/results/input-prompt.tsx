import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from 'react-aria-components';
import { answerPrompt } from '../../run/commands.ts';
import { useRun, type Waiting } from '../../run/store.ts';
import './console.css';
import { showEnding } from './scrolling.ts';

/** When the prompt goes, the focus and the view move on to what the program wrote last. */
function followToEnding(): void {
  const unsubscribe = useRun.subscribe(({ running, outcome }) => {
    if (running) return;
    unsubscribe();
    if (outcome?.kind === 'finished' || outcome?.kind === 'failed') showEnding();
  });
}

/** Asks for the line that a paused program wants to read. */
export function InputPrompt({ waiting }: { waiting: Waiting }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [line, setLine] = useState('');

  useEffect(() => {
    if (!waiting.takesFocus) return;
    field.current?.focus();
    field.current?.scrollIntoView({ block: 'nearest' });
  }, [waiting]);

  function answer(text: string | null): void {
    if (!answerPrompt(text)) return;
    setLine('');
    followToEnding();
  }

  return (
    <form
      className="input-prompt"
      onSubmit={event => {
        event.preventDefault();
        answer(line);
      }}
    >
      <input
        ref={field}
        className="input"
        aria-label="Your answer"
        placeholder="Type a line"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={line}
        onChange={({ target }) => setLine(target.value)}
      />
      <Button className="button" type="submit">
        Enter
      </Button>
      <Button className="button" onPress={() => answer(null)}>
        End of input
      </Button>
    </form>
  );
}
