/** The old way to copy, and the only one over plain HTTP. The focus and the selection stay. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    // Or else the editor would put its own selection there.
    event.stopImmediatePropagation();
  };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('copy', fill, options);
  // With nothing selected, WebKit runs the command only if this event is cancelled.
  addEventListener('beforecopy', event => event.preventDefault(), options);
  try {
    return document.execCommand('copy');
  } finally {
    listening.abort();
  }
}

/**
 * Resolves to whether the text was copied. Call it straight from a press or a key: WebKit refuses
 * once anything has been awaited.
 */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}
