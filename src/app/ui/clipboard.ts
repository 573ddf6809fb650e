/** The old way to copy, and the only one over plain HTTP. It leaves the focus where it is. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    // Or else the editor would put its own selection there.
    event.stopImmediatePropagation();
  };
  // WebKit runs the command only while something is selected.
  const placeholder = document.body.appendChild(document.createElement('span'));
  placeholder.textContent = '.';
  const selection = getSelection();
  const selected = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  selection?.selectAllChildren(placeholder);
  addEventListener('copy', fill, { capture: true });
  try {
    return document.execCommand('copy');
  } finally {
    removeEventListener('copy', fill, { capture: true });
    placeholder.remove();
    selection?.removeAllRanges();
    if (selected) selection?.addRange(selected);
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
