import { tracerName } from '../../../../../program/trace.ts';
import { Recorder } from '../../../../../sandbox/packs/trace/recorder.ts';
import { markComputedSources } from '../../../../../sandbox/packs/trace/source-contents.ts';
import type { RunContext } from '../../../../../sandbox/worker/language-runtime.ts';
import { traceCalls } from './calls.ts';

export function install({ program: { trace }, report, onEnd }: RunContext): void {
  if (!trace) return;
  const recorder = new Recorder(trace.terms, report);
  markComputedSources();
  Object.defineProperty(globalThis, tracerName, { value: traceCalls(trace.sites, recorder) });
  // Probes add frames to a stack, which must still have room for the snippet's.
  Error.stackTraceLimit *= 3;
  onEnd(() => recorder.flush());
}
