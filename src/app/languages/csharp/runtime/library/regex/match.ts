import { argumentOutOfRange, checkNotNull, exception } from '../../core/failures.ts';
import { iReadOnlyList } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { DotNetSequence } from '../../core/sequences.ts';
import type { DataMember, InstanceClass } from '../../core/type-spec.ts';
import { boolType, intType } from '../numbers/types.ts';
import { stringType } from '../text/string.ts';
import { refused } from './scanner.ts';
import { substitute } from './substitute.ts';
import type { Slot, Translation } from './translate.ts';

type Span = readonly [start: number, end: number];

abstract class ResultList<T> extends DotNetSequence {
  readonly Count: number;
  readonly itemAt: (index: number) => T;

  /** Items are made on demand, so a group that cannot be read spoils no other. */
  constructor(count: number, itemAt: (index: number) => T) {
    super();
    this.Count = count;
    this.itemAt = itemAt;
  }

  get_Item(index: number): T {
    if (index < 0 || index >= this.Count) throw argumentOutOfRange('i');
    return this.itemAt(index);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.Count; index++) yield this.itemAt(index);
  }
}

export class MatchCollection extends ResultList<Match> {}
class CaptureCollection extends ResultList<Capture> {}

class GroupCollection extends ResultList<Group> {
  readonly #names: readonly string[];

  constructor(groupAt: (number: number) => Group, names: readonly string[] = []) {
    super(names.length, groupAt);
    this.#names = names;
  }

  /** A group that does not exist is one that did not match, and has no name. */
  override get_Item(key: number | string | null): Group {
    const number = typeof key === 'number' ? key : this.#names.indexOf(checkNotNull(key, 'key'));
    return number >= 0 && number < this.Count ? this.itemAt(number) : new Group();
  }

  ContainsKey(name: string): boolean {
    return this.#names.includes(name);
  }
}

class Capture extends DotNetObject {
  readonly Index: number;
  readonly Length: number;
  readonly Value: string;

  constructor(input = '', [start, end]: Span = [0, 0]) {
    super();
    this.Index = start;
    this.Length = end - start;
    this.Value = input.slice(start, end);
  }

  override ToString(): string {
    return this.Value;
  }
}

class Group extends Capture {
  readonly Name: string;
  readonly Success: boolean;
  readonly #hasOneCapture: boolean;

  constructor(name = '', input = '', spans: readonly Span[] = [], isRepeated = false) {
    super(input, spans.at(-1));
    this.Name = name;
    this.Success = spans.length > 0;
    this.#hasOneCapture = spans.length === 1 && !isRepeated;
  }

  get Captures(): CaptureCollection {
    if (this.Success && !this.#hasOneCapture) throw refused('the Captures of a repeated group');
    return new CaptureCollection(Number(this.Success), () => this);
  }
}

export class Match extends Group {
  readonly #found: RegExpExecArray | undefined;
  readonly #translation: Translation | undefined;

  constructor(found?: RegExpExecArray, translation?: Translation) {
    super('0', found?.input ?? '', found ? [[found.index, found.index + found[0].length]] : []);
    this.#found = found;
    this.#translation = translation;
  }

  get Groups(): GroupCollection {
    const names = this.#translation?.groupNames ?? ['0'];
    return new GroupCollection(number => (number === 0 ? this : this.#group(names[number])), names);
  }

  NextMatch(): Match {
    if (!this.#found || !this.#translation) return this;
    return findMatch(this.#translation, this.#found.input, this.Index + (this.Length || 1));
  }

  Result(replacement: string | null): string {
    const template = checkNotNull(replacement, 'replacement');
    if (this.#found) return substitute(template, this.#found.input, this);
    throw exception('NotSupportedException', 'Result cannot be called on a failed Match.');
  }

  #group(name: string): Group {
    const slots = this.#translation?.slots.filter(slot => slot.name === name) ?? [];
    const spanOf = ({ index }: Slot): Span | undefined => this.#found?.indices?.[index];
    if (slots.some(slot => slot.mayEndEmpty || (slot.mayBeForgotten && !spanOf(slot)))) {
      throw refused(`reading group ${name}, which is optional inside a repetition,`);
    }
    const spans = slots.map(spanOf).filter(span => span !== undefined);
    const isRepeated = slots.some(slot => slot.isRepeated);
    return new Group(name, this.#found?.input ?? '', spans, isRepeated);
  }
}

const noMatch = new Match();

export function findMatch(translation: Translation, input: string, start: number): Match {
  translation.regExp.lastIndex = start;
  const found = translation.regExp.exec(input);
  return found ? new Match(found, translation) : noMatch;
}

const namespace = 'System.Text.RegularExpressions';
const kind = 'class';

const properties = (types: Record<string, RuntimeType>): DataMember[] =>
  Object.entries(types).map(([name, type]) => ({ name, key: name, type }));

const captureType = defineType({
  name: `${namespace}.Capture`,
  kind,
  class: Capture,
  members: () => properties({ Value: stringType, Index: intType, Length: intType }),
});

const groupType = defineType({
  name: `${namespace}.Group`,
  kind,
  class: Group,
  base: () => captureType,
  members: () => properties({ Name: stringType, Success: boolType }),
});

const matchType = defineType({
  name: `${namespace}.Match`,
  kind,
  class: Match,
  base: () => groupType,
  statics: { Empty: () => noMatch },
});

function defineList(name: string, Class: InstanceClass, element: RuntimeType): void {
  const interfaces = (): RuntimeType[] => [iReadOnlyList.of(element)];
  defineType({ name: `${namespace}.${name}`, kind, class: Class, interfaces });
}

defineList('CaptureCollection', CaptureCollection, captureType);
defineList('GroupCollection', GroupCollection, groupType);
defineList('MatchCollection', MatchCollection, matchType);
