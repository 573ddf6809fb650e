import { monaco } from './monaco.ts';

/** The arrows always move the cursor. With Alt they still step through the overloads. */
export function keepArrowsForCursor(): monaco.IDisposable {
  return monaco.editor.addKeybindingRules([
    { keybinding: monaco.KeyCode.UpArrow, command: '-showPrevParameterHint' },
    { keybinding: monaco.KeyCode.DownArrow, command: '-showNextParameterHint' },
  ]);
}

/** These can reach past the editor's edge, and would cover the results. */
export function closePopUps(editor: monaco.editor.ICodeEditor): void {
  for (const command of ['closeParameterHints', 'hideSuggestWidget', 'editor.action.hideHover'])
    editor.trigger('linq-lab', command, undefined);
}

/** The menu swallows the release of the button, and Monaco shows no hover while one seems held. */
export function keepHoverAfterContextMenu(host: HTMLElement): monaco.IDisposable {
  const release = (event: MouseEvent): void =>
    void event.target?.dispatchEvent(new MouseEvent('mouseup', event));
  host.addEventListener('contextmenu', release, true);
  return { dispose: () => host.removeEventListener('contextmenu', release, true) };
}
