import { checkNotNull, exception } from '../../core/failures.ts';
import type { Reference } from '../../core/reference.ts';
import { receiverStatics } from './common-members.ts';
import { addStatics, boolType } from './types.ts';

function read(text: string | null): boolean | undefined {
  const word = /^[\s\0]*(true|false)[\s\0]*$/i.exec(text ?? '')?.[1];
  return word === undefined ? undefined : word.toLowerCase() === 'true';
}

addStatics(boolType, {
  ...receiverStatics(boolType),
  TrueString: () => 'True',
  FalseString: () => 'False',
  Parse(text: string | null): boolean {
    const value = read(checkNotNull(text, 'value'));
    if (value !== undefined) return value;
    throw exception('FormatException', `String '${text}' was not recognized as a valid Boolean.`);
  },
  TryParse(text: string | null, result: Reference<boolean>): boolean {
    const value = read(text);
    result.value = value ?? false;
    return value !== undefined;
  },
});
