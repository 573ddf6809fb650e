export { compile } from '../../src/app/languages/csharp/compile.ts';
export { createDotNetLibrary } from '../../src/app/languages/csharp/library/create.ts';
export { createService } from '../../src/app/languages/csharp/service/service.ts';
