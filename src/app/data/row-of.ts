// Gives the app's own code the types of the bundled rows, so that the compiler checks the rows
// against their descriptions.
import type { collectionDescriptions, shopDescriptions } from './data-sets.ts';
import type { Field, NumberType } from './data-type.ts';

type Description = (typeof collectionDescriptions | typeof shopDescriptions)[number];

interface Scalars extends Record<NumberType['kind'], number> {
  text: string;
  date: Date;
}

type ValueOf<Type> = Type extends { kind: infer Kind extends keyof Scalars }
  ? Scalars[Kind]
  : Type extends { kind: 'nullable'; type: infer Inner }
    ? ValueOf<Inner> | null
    : Type extends { kind: 'list'; item: infer Item }
      ? ValueOf<Item>[]
      : Type extends { kind: 'record'; fields: readonly (infer Member extends Field)[] }
        ? { [Each in Member as Each['name']]: ValueOf<Each['type']> }
        : never;

export type RowOf<Name extends Description['name']> = ValueOf<
  Extract<Description, { name: Name }>['row']
>;
