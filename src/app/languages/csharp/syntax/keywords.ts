const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const typeKeywords = words(
  'bool byte sbyte short ushort int uint long ulong float double decimal char string object void',
);

export const modifierKeywords = words(
  'public private protected internal static abstract virtual override sealed new readonly const volatile extern unsafe',
);

export const contextualModifiers = words('async partial required file');

export const queryKeywords = words(
  'from where select group by into orderby join let on equals ascending descending',
);

export const reservedKeywords: ReadonlySet<string> = new Set([
  ...typeKeywords,
  ...modifierKeywords,
  ...words(`as base break case catch checked class continue default delegate do else enum event explicit
    false finally fixed for foreach goto if implicit in interface is lock namespace null operator out
    params ref return sizeof stackalloc struct switch this throw true try typeof unchecked using while`),
]);
