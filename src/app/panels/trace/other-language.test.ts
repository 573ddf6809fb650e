import { expect, test } from 'vitest';
import { Enumerable, from } from '../../../engine/index.ts';
import type { TracePlace, TraceSite } from '../../program/trace.ts';
import type { Method, Sequence } from '../../sandbox/packs/trace/query.ts';
import { Recorder } from '../../sandbox/packs/trace/recorder.ts';
import type { TraceReport } from '../../sandbox/packs/trace/report.ts';
import { Tracer } from '../../sandbox/packs/trace/tracer.ts';
import { listEntries } from './enumerations.ts';
import { buildTimeline } from './timeline/build-timeline.ts';
import { plainText } from './wording.ts';

const source = "marks.Where(m => m.Grade == 'A').Select(m => m.Grade).First()";

function placeOf(text: string, type: string): TracePlace {
  const start = source.indexOf(text);
  return { start, end: start + text.length, type };
}

function siteOf(name: string, text: string, type: string, args: TracePlace[]): TraceSite {
  const [call, receiver] = [placeOf(text, type), placeOf('marks', 'Mark')];
  return { operator: name.toLowerCase(), name, call, receiver, args, isInCallback: false };
}

test('a language that is not TypeScript is traced with its own names and values', () => {
  const reports: TraceReport[] = [];
  const terms = { fieldSeparator: ' = ', dump: 'Dump()', toList: 'ToList()', loop: 'foreach' };
  const recorder = new Recorder(terms, report => reports.push(report));
  recorder.summarizer.inspectWith((value, type) => {
    if (type === 'bool') return { kind: 'scalar', text: value ? 'True' : 'False' };
    if (type === 'char') return { kind: 'scalar', text: `'${String.fromCharCode(Number(value))}'` };
    const grade = { value: (value as number[])[0], type: 'char' };
    return { kind: 'record', typeName: type, fields: [['Grade', grade]] };
  });

  const tracer = new Tracer(recorder);
  const calls: [TraceSite, ...unknown[]][] = [
    [
      siteOf('Where', "Where(m => m.Grade == 'A')", 'Mark', [
        placeOf("m => m.Grade == 'A'", 'bool'),
      ]),
      ([grade]: number[]) => grade === 65,
    ],
    [siteOf('Select', 'Select(m => m.Grade)', 'char', []), ([grade]: number[]) => grade],
    [siteOf('First', 'First()', 'char', [])],
  ];
  const result = calls.reduce<unknown>(
    (query, [site, ...args]) => {
      const method = Reflect.get(Enumerable.prototype, site.operator) as Method;
      return tracer.call(method, query as Sequence, args, site);
    },
    from([[66], [65]]),
  );

  expect(result).toBe(65);
  const { columns, steps } = buildTimeline(listEntries(reports)[0].enumerations[0], source);
  expect(columns[0].cells[0].value.text).toBe("Mark { Grade = 'B' }");
  expect(steps.map(({ text }) => plainText(text))).toEqual([
    "marks is asked for an element, and gives Grade = 'B'.",
    "Where drops Grade = 'B': its test gives False.",
    "marks is asked for an element, and gives Grade = 'A'.",
    "Where keeps Grade = 'A': its test gives True.",
    "Select turns Grade = 'A' into 'A'.",
    "First takes in 'A'.",
    "First returns 'A'.",
    "Done: 2 read from marks, and First returned 'A'.",
  ]);
});
