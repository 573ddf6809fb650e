// Where things are in the language service's make-believe file system. The build fills it.

export const SNIPPET_PATH = '/snippet.ts';
export const LIB_FOLDER = '/lib';
export const ENGINE_FOLDER = '/src/engine';

/** The prefix of the names that the generated globals are aliases into. Users never see them. */
export const HIDDEN_PREFIX = '__linqLab';

/** A snippet runs in a worker, so it has no DOM. */
export const LIBS = ['es2025', 'esnext.array', 'esnext.disposable', 'webworker'];
