import { Provider } from '../../../providers/sql/provider.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { StatementLog } from './statement-log.ts';

/** A provider that reports its statements, and at the end the databases that were changed. */
export function startProvider(context: RunContext): Provider {
  const log = new StatementLog(context);
  const provider = new Provider(log);
  context.onEnd(() => {
    log.flush();
    for (const store of provider.stores) {
      try {
        const file = store.exportChanged();
        if (file)
          context.report({ kind: 'sql', event: 'changed', database: store.connection.name, file });
      } catch (error) {
        context.reporter.error(error, 'thrown');
      }
    }
  });
  return provider;
}
