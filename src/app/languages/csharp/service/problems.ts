import type { Problem } from '../../service.ts';
import { lower } from '../lowering/lower.ts';
import { hasFixes } from './fixes/fixes.ts';
import type { Snippet } from './snippet.ts';

/** No more are listed, and each search for a fix may go through the whole tree. */
const maxWithFixes = 100;

/** All that would stop a run, and the warnings. */
export function findProblems(snippet: Snippet): Problem[] {
  const { program } = snippet;
  const unsupported = snippet.errors.length === 0 ? lower(program).unsupported : [];
  return [...program.diagnostics, ...unsupported].map((diagnostic, index) => {
    const { start, end, severity, code, message } = diagnostic;
    return {
      start,
      end,
      severity,
      message: code ? `${code}: ${message}` : message,
      hasFixes: index < maxWithFixes && hasFixes(snippet, diagnostic),
    };
  });
}
