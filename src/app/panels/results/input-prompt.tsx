import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from 'react-aria-components';
import { answerPrompt } from '../../run/commands.ts';
import type { Waiting } from '../../run/store.ts';
import './console.css';

/** Asks for the line that a paused program wants to read. */
export function InputPrompt({ waiting }: { waiting: Waiting }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [line, setLine] = useState('');

  useEffect(() => {
    if (!waiting.takesFocus) return;
    field.current?.focus();
    field.current?.scrollIntoView({ block: 'nearest' });
  }, [waiting]);

  return (
    <form
      className="input-prompt"
      onSubmit={event => {
        event.preventDefault();
        if (answerPrompt(line)) setLine('');
      }}
    >
      <input
        ref={field}
        className="input"
        aria-label="Your answer"
        placeholder="The program is waiting for a line"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={line}
        onChange={({ target }) => setLine(target.value)}
      />
      <Button className="button" type="submit">
        Enter
      </Button>
      <Button className="button" onPress={() => answerPrompt(null)}>
        End of input
      </Button>
    </form>
  );
}
