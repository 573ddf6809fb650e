import { type ReactNode, useId } from 'react';
import { Button } from 'react-aria-components';
import { changeDocument, useWorkspace } from '../workspace/store.ts';
import './input-box.css';

const maxRows = 5;

/** The lines that the program reads from its console. */
export function InputBox(): ReactNode {
  const input = useWorkspace(state => state.document.input ?? '');
  const id = useId();
  return (
    <div className="input-box">
      <label htmlFor={id}>Input</label>
      <textarea
        id={id}
        className="input"
        rows={input.split('\n', maxRows).length}
        wrap="off"
        placeholder="Lines for Console.ReadLine"
        autoCapitalize="off"
        spellCheck={false}
        value={input}
        onChange={({ target }) => changeDocument({ input: target.value })}
      />
      {input !== '' && (
        <Button className="button" onPress={() => changeDocument({ input: '' })}>
          Clear
        </Button>
      )}
    </div>
  );
}
