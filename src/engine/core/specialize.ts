const mostCopies = 256;

const copies = new Map<string, unknown>();

/**
 * A copy of `loop` that runs only with these callbacks, so that the JavaScript engine can inline
 * them, as it cannot in a loop that all queries share. Any copy gives the right answer for any
 * callbacks: their text picks the copy, and is never evaluated.
 *
 * `loop` must use no name from outside itself, and do nothing when given only `[]`.
 */
export function specialize<F>(loop: F, callbacks: unknown[]): F {
  try {
    const key = callbacks.join();
    if (!copies.has(key)) {
      if (copies.size === mostCopies) copies.clear();
      // Stays if the copy fails, so that a policy's refusal is not met again on every run.
      copies.set(key, loop);
      // The comment makes the text unique, or the engine would hand back one compiled function.
      const copy = new Function(`return ${loop}//${copies.size}`)();
      copy([]);
      copies.set(key, copy);
    }
    return copies.get(key) as F;
  } catch {
    // A content security policy forbids the copy, or a tool has rewritten the loop to need its help.
    return loop;
  }
}
