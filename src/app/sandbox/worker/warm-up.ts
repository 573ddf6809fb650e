import { from } from '../../../engine/index.ts';
import { Activity } from './activity.ts';
import { evaluate } from './evaluate.ts';
import type { LanguageRuntime } from './language-runtime.ts';
import { createLocator, nameModule } from './locate.ts';
import { Outbox } from './outbox.ts';
import { Reporter } from './reporter.ts';

function dumpQueries(reporter: Reporter): void {
  const rows = [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ];
  const sorted = from(rows)
    .where(row => row.id > 0)
    .orderByDescending(row => row.id)
    .thenBy(row => row.name);
  reporter.dump(sorted, 'Rows');
  reporter.dump(sorted.groupBy(row => row.id));
  reporter.dump(sorted.select(row => row.id).sum());
}

/**
 * JavaScript compiles each function on its first call, and the browser sets up its module loader on
 * the first import. A spare worker has time for both, by running a query whose outputs go nowhere.
 */
export async function warmUp({
  captureOptions,
  dumpExamples = dumpQueries,
}: LanguageRuntime): Promise<void> {
  const locate = createLocator({ version: 3, sources: ['a'], names: [], mappings: 'AAAA;AACA' });
  const activity = new Activity();
  const { port1 } = new MessageChannel();
  const outbox = new Outbox(
    message => port1.postMessage(message),
    locate,
    activity,
    captureOptions,
  );
  const reporter = new Reporter(outbox, locate, {});
  const module = await evaluate(nameModule('export default work => work();'));
  (module as { default(work: () => void): void }).default(() => dumpExamples(reporter));
  await activity.idle();
  port1.close();
}
