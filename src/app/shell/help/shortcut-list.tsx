import type { ReactNode } from 'react';
import { commandKey } from '../../ui/command-key.ts';

const shortcuts = [
  ['Run', `${commandKey}+Enter`],
  ['Stop', `${commandKey}+Shift+X`],
  ['Share', `${commandKey}+S`],
  ['Suggest', 'Ctrl+Space'],
  ['Quick fix', `${commandKey}+.`],
  ['Next problem', 'F8'],
  ['Comment a line', `${commandKey}+/`],
  ['All editor commands', 'F1'],
  ['Leave the editor', 'Esc, then Tab'],
];

export function ShortcutList(): ReactNode {
  return (
    <dl className="shortcuts">
      {shortcuts.map(([action, keys]) => (
        <div key={action}>
          <dt>{action}</dt>
          <dd>
            <kbd>{keys}</kbd>
          </dd>
        </div>
      ))}
    </dl>
  );
}
