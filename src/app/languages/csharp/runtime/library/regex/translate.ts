// Writes a .NET pattern as JavaScript's. Where the two would disagree, it refuses the pattern, or
// marks the group whose capture cannot be trusted.
import { cultureName } from '../text/comparison.ts';
import { canBeEmpty, capturesIn, certainCaptures, mayPreferEmpty } from './analysis.ts';
import { Parser } from './parser.ts';
import { invalidPattern, refused } from './scanner.ts';
import { type Backreference, type Capture, type Node, RegexOptions, type Repeat } from './tree.ts';

/** One of JavaScript's groups. Several may stand for one name. */
export interface Slot {
  name: string;
  index: number;
  /** JavaScript keeps only its last capture. */
  isRepeated?: boolean;
  /** JavaScript forgets its capture when a later round of a loop passes it by. */
  mayBeForgotten?: boolean;
  /** .NET ends a loop with a round that matches nothing, and JavaScript leaves that round out. */
  mayEndEmpty?: boolean;
}

export interface Translation {
  regExp: RegExp;
  /** By number. */
  groupNames: string[];
  slots: Slot[];
}

class Translator {
  readonly slots = new Map<Capture, Slot>();
  needsIgnoreCase = false;
  readonly #parser: Parser;
  readonly #captures: Capture[];
  #groupCount = 0;
  #isBehind = false;

  constructor(parser: Parser, root: Node) {
    this.#parser = parser;
    this.#captures = capturesIn(root);
  }

  /** `captured` has the groups that have certainly matched before the node. */
  write(node: Node, captured: Capture[]): string {
    switch (node.kind) {
      case 'char':
      case 'anchor':
        return node.source;
      case 'sequence': {
        const before = [...captured];
        let source = '';
        for (const item of node.items) {
          source += this.write(item, before);
          before.push(...certainCaptures(item));
        }
        return source;
      }
      case 'alternation':
        return `(?:${node.branches.map(branch => this.write(branch, captured)).join('|')})`;
      case 'repeat':
        return this.#writeRepeat(node, captured);
      case 'lookaround': {
        const wasBehind = this.#isBehind;
        this.#isBehind = node.isBehind;
        const body = this.write(node.body, captured);
        this.#isBehind = wasBehind;
        return `(?${node.isBehind ? '<' : ''}${node.isNegative ? '!' : '='}${body})`;
      }
      case 'atomic': {
        if (this.#isBehind) throw refused('an atomic group inside a lookbehind');
        // JavaScript never backtracks into a lookahead.
        const index = ++this.#groupCount;
        return `(?=(${this.write(node.body, captured)}))(?:\\${index})`;
      }
      case 'capture':
        this.slots.set(node, { name: node.name, index: ++this.#groupCount });
        return `(${this.write(node.body, captured)})`;
      case 'backreference':
        return this.#writeBackreference(node, captured);
    }
  }

  #writeRepeat({ body, min, max, isLazy }: Repeat, captured: Capture[]): string {
    const source = this.write(body, captured);
    const mayEndEmpty = min < max && canBeEmpty(body);
    if (mayEndEmpty && max === 1) return isLazy ? `(?:|${source})` : `(?:${source}|)`;
    if (mayEndEmpty && mayPreferEmpty(body))
      throw refused('repeating a part that prefers to match nothing');
    if (max > 1) {
      const certain = certainCaptures(body);
      for (const capture of capturesIn(body)) {
        const slot = this.slots.get(capture) as Slot;
        slot.isRepeated = true;
        slot.mayBeForgotten ||= !certain.includes(capture);
        slot.mayEndEmpty ||= mayEndEmpty;
      }
    }
    return `(?:${source}){${min},${max === Infinity ? '' : max}}${isLazy ? '?' : ''}`;
  }

  #writeBackreference({ name, ignoresCase, offset }: Backreference, captured: Capture[]): string {
    const { groupNames, pattern, mindsCase } = this.#parser;
    const isNumber = /^\d+$/.test(name);
    const groupName = isNumber ? groupNames[Number(name)] : name;
    if (!groupNames.includes(groupName)) {
      if (isNumber && name.length > 1) throw refused(`the octal escape \\${name}`);
      const group = isNumber ? `number ${name}` : `name '${name}'`;
      throw invalidPattern(pattern, offset, `Reference to undefined group ${group}.`);
    }
    // A reference to a group that has not matched fails in .NET, and succeeds in JavaScript.
    const [capture, ...others] = this.#captures.filter(each => each.name === groupName);
    const slot = this.slots.get(capture);
    const isCertain = captured.includes(capture) && others.length === 0 && !this.#isBehind;
    if (!slot || slot.mayEndEmpty || !isCertain) {
      throw refused('a backreference to a group that may not have matched');
    }
    if (ignoresCase && mindsCase) throw refused('a backreference where only a part ignores case');
    this.needsIgnoreCase ||= ignoresCase;
    return `(?:\\${slot.index})`;
  }
}

const maxCached = 100;
const cache = new Map<string, Translation>();

export function translate(pattern: string, options: number): Translation {
  const culture = options & RegexOptions.cultureInvariant ? '' : cultureName();
  const key = `${options} ${culture} ${pattern}`;
  const known = cache.get(key);
  if (known) return known;
  if (options & RegexOptions.rightToLeft) throw refused('RegexOptions.RightToLeft');
  if (options & RegexOptions.ecmaScript) throw refused('RegexOptions.ECMAScript');

  const parser = new Parser(pattern, options, culture);
  const root = parser.parse();
  const translator = new Translator(parser, root);
  const source = translator.write(root, []);
  const translation = {
    regExp: new RegExp(source, translator.needsIgnoreCase ? 'dgi' : 'dg'),
    groupNames: parser.groupNames,
    slots: [...translator.slots.values()],
  };
  if (cache.size === maxCached) cache.clear();
  cache.set(key, translation);
  return translation;
}
