import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';

export class JsonNamingPolicy extends DotNetObject {
  ConvertName = (name: string): string => name;
}

const policy = (ConvertName: (name: string) => string): JsonNamingPolicy =>
  Object.assign(new JsonNamingPolicy(), { ConvertName });

/** One character at a time, since JavaScript may turn one into several, and .NET never does. */
const recase = (text: string, method: 'toLowerCase' | 'toUpperCase'): string =>
  text.replace(/./g, letter => (letter[method]().length === 1 ? letter[method]() : letter));

/** Of several leading capitals, the last starts the next word: `URLValue` is `urlValue`. */
export const camelCase = policy(name =>
  name.replace(/^\p{Lu}(?:\p{Lu}*(?=\p{Lu}| |$))?/u, capitals => recase(capitals, 'toLowerCase')),
);

const wordBoundary =
  /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[\p{L}\p{Nd}]) +(?=[\p{L}\p{Nd}])/gu;

function separated(
  separator: string,
  method: 'toLowerCase' | 'toUpperCase',
): () => JsonNamingPolicy {
  const instance = policy(name =>
    recase(name.replace(wordBoundary, separator).replaceAll(' ', ''), method),
  );
  return () => instance;
}

defineType({
  name: 'System.Text.Json.JsonNamingPolicy',
  kind: 'class',
  class: JsonNamingPolicy,
  statics: {
    CamelCase: () => camelCase,
    SnakeCaseLower: separated('_', 'toLowerCase'),
    SnakeCaseUpper: separated('_', 'toUpperCase'),
    KebabCaseLower: separated('-', 'toLowerCase'),
    KebabCaseUpper: separated('-', 'toUpperCase'),
  },
});
