import { describe, expect, it } from 'vitest';
import { type Host, setHost } from '../../core/host.ts';
import { definitionOf } from '../../support.ts';

type Statics = Record<string, () => unknown>;

function consoleReading(lines: string[], notes: string[] = []): Statics {
  setHost({ readLine: () => lines.shift() ?? null, note: text => void notes.push(text) } as Host);
  return definitionOf('System.Console').spec.statics as Statics;
}

describe('Console', () => {
  it('asks for no line when the result is thrown away', () => {
    const { SkipLine, SkipKey, SkipCharacter, ReadLine } = consoleReading(['kept']);
    SkipLine();
    SkipKey();
    SkipCharacter();
    expect([ReadLine(), ReadLine()]).toEqual(['kept', null]);
  });

  it('says so once a line is read that .NET would have thrown away', () => {
    const notes: string[] = [];
    const { SkipLine, ReadLine } = consoleReading(['first', 'second'], notes);
    ReadLine();
    SkipLine();
    expect(notes).toEqual([]);
    ReadLine();
    expect(notes).toEqual([expect.stringContaining('takes no line')]);
  });

  it('throws away the rest of a line that has been begun', () => {
    const { Read, SkipLine, ReadLine } = consoleReading(['yes', 'next']);
    expect(Read()).toBe('y'.charCodeAt(0));
    SkipLine();
    expect(ReadLine()).toBe('next');
  });

  it('takes each line for one key', () => {
    const { ReadKey } = consoleReading(['y', '']);
    expect(ReadKey()).toMatchObject({ KeyChar: 121, Key: 89 });
    expect(ReadKey()).toMatchObject({ KeyChar: 13, Key: 13 });
    expect(ReadKey).toThrow('Cannot read keys');
  });
});
