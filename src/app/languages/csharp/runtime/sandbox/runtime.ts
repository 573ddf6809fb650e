import type { LanguageRuntime } from '../../../../sandbox/worker/language-runtime.ts';
import { setHost } from '../core/host.ts';
import { describe } from '../dump/describe.ts';
import * as support from '../support.ts';
import { dumpExamples } from './warm-up.ts';
import { SandboxHost } from './sandbox-host.ts';

export const runtime: LanguageRuntime<{ support: typeof support }> = {
  prepare() {},
  captureOptions: { describer: describe },
  dumpExamples,
  packs: {
    chart: () => import('../packs/chart/install.ts'),
    files: () => import('../packs/files/install.ts'),
    sql: () => import('../packs/sql/install.ts'),
    trace: () => import('../packs/trace/install.ts'),
    parallel: () => import('../packs/parallel/install.ts'),
    xml: () => import('../packs/xml/install.ts'),
  },
  begin(context) {
    const host = new SandboxHost(context);
    setHost(host);
    const runProgram: typeof support.runProgram = main => host.finish(support.runProgram(main));
    return { support: { ...support, runProgram } };
  },
};
