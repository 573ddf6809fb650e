import { exposeService } from '../../expose-service.ts';
import { libraryMaker } from '../library/create.ts';
import { createService } from './service.ts';
import { warmUpWith } from '../warm-up.ts';

const declarations = import.meta.glob<string>('../library/**/*.cs', {
  query: '?raw',
  import: 'default',
  eager: true,
});

exposeService(() => {
  const libraryFor = libraryMaker(Object.values(declarations));
  // A service of its own, so that the editor's keeps the snippet that it has bound.
  const spare = createService(libraryFor);
  const warmUpInPauses = warmUpWith(code => spare.complete(code, code.indexOf('Where')));
  addEventListener('message', warmUpInPauses);
  return createService(libraryFor);
});
