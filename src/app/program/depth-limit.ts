// A compiler's depth is bounded by its stack, whose size differs between browsers. So the stated
// limit is one that they all reach, and deeper code is refused only when the stack overflows.

export const tooDeepMessage =
  'This code is nested too deeply for the compiler. Keep within the limit of 100 levels of brackets, and of 100 calls or clauses in one chain, by moving parts into variables.';

/** By the words of Chromium and WebKit, of Firefox, and of the parser Acorn. */
export const isStackOverflow = (error: unknown): boolean =>
  /Maximum call stack|too much recursion|Not enough stack space/.test(String(error));
