// The workloads written in C#, from the bundle whose URL is in BENCH_ENGINE.
import { type Answer, type Data, type Library, type Workload, workloads } from '../workloads.ts';

type Run = (workload: Workload) => Answer;

const { create } = (await import(process.env.BENCH_ENGINE as string)) as {
  create: (size: number) => Run;
};

/** C# makes the same data for itself, as instances of its own classes. */
const runs = new WeakMap<Data, Run>();

function run(workload: Workload, data: Data): Answer {
  const runOnData = runs.get(data) ?? create(data.rows.length);
  runs.set(data, runOnData);
  return runOnData(workload);
}

export default Object.fromEntries(
  workloads.map(workload => [workload, (data: Data) => run(workload, data)]),
) as Library;
