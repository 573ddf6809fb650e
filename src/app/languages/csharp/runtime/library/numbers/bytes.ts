import { arrayOf } from '../../core/arrays.ts';
import { byteType } from './types.ts';

export const byteArray = (bytes: Iterable<number>): number[] => arrayOf(byteType, [...bytes]);

/** In lower case. */
export const toHex = (bytes: readonly number[], separator = ''): string =>
  bytes.map(byte => byte.toString(16).padStart(2, '0')).join(separator);

export const fromHex = (digits: string): number[] =>
  (digits.match(/../g) ?? []).map(pair => parseInt(pair, 16));
