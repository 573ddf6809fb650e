import { type TraceDescription, tracerName } from '../../../program/trace.ts';
import { Recorder } from '../../../sandbox/packs/trace/recorder.ts';
import type { TraceReport } from '../../../sandbox/packs/trace/report.ts';
import type { Host } from '../runtime/core/host.ts';
import { traceCalls } from '../runtime/packs/trace/calls.ts';
import { programOf, runCompiled } from './run-csharp.ts';

/** Traces a program in this thread, and gives what it printed and what the trace reported. */
export async function traceCSharp(
  source: string,
  overrides?: Partial<Host>,
): Promise<{ output: string; reports: TraceReport[] }> {
  const { code, trace } = programOf(source, { trace: true });
  const { sites, terms } = trace as TraceDescription;
  const reports: TraceReport[] = [];
  const recorder = new Recorder(terms, report => reports.push(structuredClone(report)));
  Reflect.set(globalThis, tracerName, traceCalls(sites, recorder));
  try {
    const output = await runCompiled(code, '', overrides);
    recorder.flush();
    return { output, reports };
  } finally {
    Reflect.deleteProperty(globalThis, tracerName);
  }
}
