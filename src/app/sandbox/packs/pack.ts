// A pack is a part of the sandbox that only some snippets need. The worker cannot wait for the page
// during a run, so the page sends a pack's code and data along with the program that uses it.
import type { PackName } from '../../program/program.ts';

export interface LoadedPack {
  name: PackName;
  /** Its code, by file name. */
  chunks: Record<string, string>;
  data: unknown;
}
