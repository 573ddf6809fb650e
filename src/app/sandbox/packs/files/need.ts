import { sampleFileName } from '../../../data/files/names.ts';
import { usesFile } from '../../../program/needed-files.ts';
import { useFiles } from '../../../files/store.ts';
import type { PackNeed } from '../pack.ts';
import type { FilesData } from './install.ts';

export const need: PackNeed = {
  isNeeded: ({ uses }) => uses.globals.includes('files'),

  async loadData(program): Promise<FilesData> {
    const { files } = useFiles.getState();
    const used = files.filter(({ name }) => usesFile(program, name));
    if (usesFile(program, sampleFileName)) {
      const { readSampleFile } = await import('../../../files/bundled/sample-file.ts');
      used.push(await readSampleFile());
    }
    return {
      // A blob is passed by reference, so the page copies nothing, however large the file.
      used: used.map(({ name, kind, content }) => ({ name, kind, content })),
      names: [...files.map(({ name }) => name), sampleFileName],
    };
  },
};
