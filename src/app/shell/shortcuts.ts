import { runAndShow, stop } from '../run/commands.ts';
import { share } from '../workspace/share.ts';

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
