import { runSnippet } from '../../../../testing/run-snippet.ts';
import { meet } from './meet.ts';

/** Runs a snippet whose parallel queries get real threads, two unless it asks for more. */
export const runParallel = (source: string) => runSnippet(source, { packs: { parallel: null } });

/** Helpers for the snippets of `outcomesOf`. */
const prelude = `
  ${meet}
  const range = Enumerable.range;
  function spin(ms) { for (const end = performance.now() + ms; performance.now() < end; ); }`;

/**
 * Runs the bodies of some async functions in one snippet, as starting threads is slow. Gives what
 * each returned, or `'Name: message'` of what it threw.
 */
export async function outcomesOf(bodies: string[]) {
  const calls = bodies.map(body => `await (async () => {\n${body}\n})().then(show, show);`);
  const { shown } = await runParallel(
    `${prelude}\nfunction show(value) { dump(value, 'outcome'); }\n${calls.join('\n')}`,
  );
  return shown.map(output => (Array.isArray(output) ? output[1] : output));
}
