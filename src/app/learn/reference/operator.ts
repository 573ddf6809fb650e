import type { LanguageId } from '../../program/source.ts';

export type Execution = 'lazy' | 'buffering' | 'immediate';

export interface Overload {
  signature: string;
  /** Empty if the first overload's says it all. */
  description: string;
}

/** What the doc comments say of an operator. In its texts, backticks mark code. */
export interface Operator {
  /** The engine's name for it, which is the same whatever the language. */
  id: string;
  name: string;
  language: LanguageId;
  kind: 'method' | 'static' | 'function';
  /** The first one's description is the operator's. */
  overloads: Overload[];
  execution?: Execution;
  throws?: string;
  /** Whether .NET lacks it. */
  isExtra: boolean;
  example: string;
  async?: { name: string; example?: string };
}

/** The functions that stand for something other than a method in C#. */
const inCSharp: Record<string, string> = {
  from: 'Not needed: every `IEnumerable<T>` has the operators.',
  fromAsync: 'Not needed: every `IAsyncEnumerable<T>` has the operators.',
  fromEnd: 'The `^` operator, as in `^1`.',
};

export function csharpName({ name, language, kind, isExtra }: Operator): string | undefined {
  if (language === 'csharp') return undefined;
  if (isExtra) return 'Not part of .NET’s LINQ: an extra of LINQ Lab.';
  const pascal = name[0].toUpperCase() + name.slice(1);
  return inCSharp[name] ?? `\`${kind === 'static' ? 'Enumerable.' : ''}${pascal}\``;
}

export const fullName = ({ name, kind }: Operator): string =>
  kind === 'static' ? `Enumerable.${name}` : name;

/** The first sentence of the description. */
export const gist = ({ overloads }: Operator): string =>
  overloads[0].description.split(/(?<=\.) (?=[A-Z`])/)[0];

/** The signatures as code. Each but the first, which is already described, has its comment. */
export function listSignatures({ overloads }: Operator): string {
  const comment = (text: string): string =>
    text.replaceAll('`', '').replace(/(.{1,80})(?: |$)/g, '// $1\n');
  return overloads
    .map(({ signature, description }, index) => (index > 0 ? comment(description) : '') + signature)
    .join('\n\n');
}
