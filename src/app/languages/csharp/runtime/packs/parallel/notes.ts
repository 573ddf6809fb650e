// Running in order gives one of the outcomes that .NET allows. These notes say where it has others.
import { host, perRun } from '../../core/host.ts';

const notes = {
  unordered:
    'This parallel query ran in order here. In .NET it has no defined order, so its results may come in another, and First or Take may pick others. AsOrdered() after AsParallel() keeps the order of the source.',
  ties: 'In .NET a parallel OrderBy is not stable: elements with equal keys may come in any order. ThenBy can settle that.',
  overlap:
    'These parallel steps ran in order here. In .NET they overlap in no fixed order, and steps that change the same variable or List lose updates unless they use lock, Interlocked or a concurrent collection.',
  asyncOverlap:
    'The steps of this loop took turns on one thread. In .NET their order varies, and steps that change the same variable or List need lock, Interlocked or a concurrent collection.',
  partitions:
    'In .NET a parallel Aggregate folds a partition on each thread and combines the totals. Its result varies unless order and grouping do not matter, and any seed is neutral, like 0 for a sum.',
  fractions:
    'In .NET threads add up their own shares, so the last digits of a parallel Sum or Average of fractions may vary.',
  earlyEnd:
    'This parallel loop ended at the step that asked it to. In .NET other steps may have started by then, later ones too.',
  failure:
    'This parallel work ended at its first exception. In .NET other threads go on for a moment, so the AggregateException may hold several, or another.',
  typeName:
    'This printed the type of a query, not its elements. To see them, use foreach, string.Join or Dump. The name can differ in .NET.',
};

export type Note = keyof typeof notes;

export const note = (name: Note): void => host().note(notes[name]);

const listener = perRun((): { notify?: () => void } => ({}));

export function onFirstWork(notify: () => void): void {
  listener().notify = notify;
}

export function startWork(): void {
  listener().notify?.();
  listener().notify = undefined;
}
