import { exposeService } from '../../expose-service.ts';
import { createDotNetLibrary } from '../library/create.ts';
import { createService } from './service.ts';

const declarations = import.meta.glob<string>('../library/**/*.cs', {
  query: '?raw',
  import: 'default',
  eager: true,
});

exposeService(() => createService(createDotNetLibrary(Object.values(declarations))));
