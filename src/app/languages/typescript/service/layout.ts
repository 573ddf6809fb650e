// Where things are in the language service's virtual file system. The build fills it.

export const snippetPath = '/snippet.ts';
export const libFolder = '/lib';
export const engineFolder = '/src/engine';
export const providersFolder = '/src/app/providers';

/** The prefix of the names that the generated globals are aliases into. Users never see them. */
export const hiddenPrefix = '__linqLab';

/** A snippet runs in a worker, so it has no DOM. */
export const libs = ['es2025', 'esnext.array', 'esnext.disposable', 'webworker'];
