import { defaultLimits } from '../../../dump/snapshot/index.ts';
import { isOneShot } from '../../../engine/host.ts';
import { formatDuration } from '../../program/clock.ts';
import type { ConsoleLevel, ConsoleOutput } from '../messages.ts';
import type { Outbox } from './outbox.ts';
import type { Reporter } from './reporter.ts';

const maxTextLength = 100_000;

const isObject = (value: unknown): boolean => Object(value) === value;

function toText(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  const text = Object.is(value, -0) ? '-0' : String(value);
  if (text.length <= maxTextLength) return text;
  return `${text.slice(0, maxTextLength)}… (cut at the limit of 100,000 characters)`;
}

/** Fills in `%s`, `%d` and the like. Objects stay values, so that they show as tables. */
export function substitute(args: unknown[]): unknown[] {
  const [format, ...rest] = args;
  if (typeof format !== 'string' || rest.length === 0) return args;

  const parts: unknown[] = [];
  let text = '';
  for (const piece of format.split(/(%[sdifoOc%])/)) {
    if (piece === '%%') text += '%';
    else if (!/^%[sdifoOc]$/.test(piece) || rest.length === 0) text += piece;
    else {
      const value = rest.shift();
      if (piece === '%c') continue;
      if (isObject(value)) {
        parts.push(...(text ? [text] : []), value);
        text = '';
      } else if (piece === '%d' || piece === '%i') text += parseInt(toText(value));
      else text += piece === '%f' ? parseFloat(toText(value)) : toText(value);
    }
  }
  return [...parts, ...(text ? [text] : []), ...rest];
}

/** A `console` that writes to Results. */
export function createConsole(outbox: Outbox, reporter: Reporter): Partial<Console> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = 0;

  const toParts = (values: unknown[]): ConsoleOutput['parts'] => {
    const parts: ConsoleOutput['parts'] = [];
    for (const value of values) {
      // Unlike dump, console.log cannot hand back an iterator that replays what was read.
      const shown = isOneShot(value) ? '[an iterator: dump it to see its elements]' : value;
      if (isObject(shown)) parts.push(outbox.capture(shown, defaultLimits).captured);
      else if (typeof parts.at(-1) === 'string') parts.push(`${parts.pop()} ${toText(shown)}`);
      else parts.push(toText(shown));
    }
    return parts;
  };

  const writer =
    (level: ConsoleLevel) =>
    (...args: unknown[]): void => {
      if (!outbox.admit()) return;
      outbox.send({ kind: 'console', level, indent, parts: toParts(substitute(args)) });
    };
  const [log, warn, error] = [writer('log'), writer('warn'), writer('error')];

  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent++;
  };

  const timeLog = (label = 'default', ...rest: unknown[]): void => {
    const began = timers.get(label);
    if (began === undefined) warn(`There is no timer "${label}": start it with console.time.`);
    else log(`${label}: ${formatDuration(performance.now() - began)}`, ...rest);
  };

  return {
    log,
    warn,
    error,
    group,
    timeLog,
    info: log,
    debug: log,
    trace: log,
    dirxml: log,
    groupCollapsed: group,
    groupEnd: () => void (indent = Math.max(0, indent - 1)),
    dir: (value: unknown) => log(value),
    table: (value: unknown) => void reporter.dump(value),
    assert(condition?: boolean, ...rest: unknown[]) {
      if (!condition) error(rest.length > 0 ? 'Assertion failed:' : 'Assertion failed', ...rest);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void timers.set(label, performance.now()),
    timeEnd(label = 'default') {
      timeLog(label);
      timers.delete(label);
    },
  };
}
