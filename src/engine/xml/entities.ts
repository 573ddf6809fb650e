const maxCharacters = 10_000_000;
const maxLevels = 20;
const predefined = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The entities that a document declares as plain text. Any other is refused, and none fetched. */
export class Entities {
  /** Why the last reference could not be resolved, unless it was simply not declared. */
  failure: string | undefined;

  readonly #xml: string;
  readonly #expanded = new Map<string, string>();
  #declared: Map<string, string | undefined> | undefined;
  #expandedLength = 0;

  constructor(xml: string) {
    this.#xml = xml;
  }

  resolve(name: string, level = 0): string | undefined {
    const text = this.#expanded.get(name) ?? this.#expand(name, level);
    if (text === undefined) return undefined;
    this.#expanded.set(name, text);
    this.#expandedLength += text.length;
    if (this.#expandedLength <= maxCharacters) return text;
    return this.#fail('Entities expand to more than the limit of 10,000,000 characters.');
  }

  #expand(name: string, level: number): string | undefined {
    this.#declared ??= readDeclarations(this.#xml);
    if (!this.#declared.has(name)) return undefined;
    const value = this.#declared.get(name);
    if (value === undefined) {
      return this.#fail(`The entity &${name}; is external, and those are never fetched.`);
    }
    if (value.includes('<')) return this.#fail(`The entity &${name}; holds markup, not text.`);
    if (level > maxLevels) return this.#fail(`The entity &${name}; refers to itself.`);

    let text = '';
    // `split` puts what the group captures, the references, at the odd indexes.
    for (const [index, part] of value.split(/&([^&;]+);/).entries()) {
      const piece = index % 2 === 0 ? part : (characterOf(part) ?? this.resolve(part, level + 1));
      if (piece === undefined) return undefined;
      text += piece;
    }
    return text;
  }

  #fail(reason: string): undefined {
    this.failure = reason;
    return undefined;
  }
}

function characterOf(reference: string): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(reference)) return predefined.get(reference);
  const code = Number(`0${reference.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** An external entity has no value. The first declaration of a name is the one that counts. */
function readDeclarations(xml: string): Map<string, string | undefined> {
  const [, subset = ''] = /<!DOCTYPE[^[>]*\[(.*?)\]\s*>/s.exec(xml) ?? [];
  const found = subset
    .replace(/<!--.*?-->/gs, '')
    .matchAll(/<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g);
  return new Map([...found].reverse().map(([, name, double, single]) => [name, double ?? single]));
}
