import { run, stop } from '../run/commands.ts';
import { share } from '../workspace/share.ts';
import { useView } from '../state/view.ts';

export const commandKey = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

/** Runs at the user's wish, so a narrow screen turns to the results. */
export function runAndShow(): void {
  useView.setState({ pane: 'results' });
  run();
}

/** The editor handles these keys itself; this serves the rest of the page. */
export function listenForShortcuts(): void {
  addEventListener('keydown', event => {
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    const key = `${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
    const command = { enter: runAndShow, s: share, 'shift+x': stop }[key];
    if (!command) return;
    event.preventDefault();
    void command();
  });
}
