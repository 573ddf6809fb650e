import { FileError } from '../reader.ts';

/** `fault` completes the sentence "It is damaged: …". */
export const damaged = (fault: string, cause?: unknown): FileError =>
  new FileError(`It is damaged: ${fault}. Save it again as .xlsx or as CSV.`, { cause });
