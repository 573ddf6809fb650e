import { describe, expect, it } from 'vitest';
import '../../support.ts';
import { findMatch } from './match.ts';
import { translate } from './translate.ts';
import { RegexOptions } from './tree.ts';

describe('what JavaScript would match differently', () => {
  it.each([
    [String.raw`(a)?b\1`, 'a backreference to a group that may not have matched'],
    [String.raw`(a)(?i)\1`, 'a backreference where only a part ignores case'],
    ['(?:|a)*', 'repeating a part that prefers to match nothing'],
    ['(?<open>a)(?<-open>b)', 'a balancing group'],
    ['(a)?(?(1)b|c)', 'a conditional'],
    [String.raw`\Ga`, String.raw`\G`],
    [String.raw`\p{IsGreek}`, 'the named block IsGreek'],
  ])('refuses %s', (pattern, construct) => {
    expect(() => translate(pattern, 0)).toThrow(`does not run: ${construct}`);
  });

  it('refuses to match from right to left', () => {
    expect(() => translate('a', RegexOptions.rightToLeft)).toThrow('RightToLeft');
  });

  it('refuses only the groups whose captures JavaScript loses', () => {
    const { Value, Groups } = findMatch(translate('(?:(a)|(b))+', 0), 'ab', 0);
    expect([Value, Groups.get_Item(2).Value]).toEqual(['ab', 'b']);
    expect(() => Groups.get_Item(1)).toThrow('reading group 1');
    expect(() => Groups.get_Item(2).Captures).toThrow('the Captures of a repeated group');
  });
});
