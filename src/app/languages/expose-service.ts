import { expose } from 'comlink';
import type { FileDescription } from '../data/files/data-file.ts';
import type { LanguageService } from './service.ts';

/** What a language's service worker exposes: one way to call any method of its service. */
export interface ServiceApi {
  ask(method: keyof LanguageService, args: unknown[]): unknown;
}

/** Call it in the worker. A service that throws is not trusted again, and is made anew. */
export function exposeService(createService: () => LanguageService): void {
  let service = createService();
  let files: FileDescription[] = [];
  expose({
    ask(method, args) {
      if (method === 'setFiles') files = args[0] as FileDescription[];
      try {
        return Reflect.apply(service[method], service, args);
      } catch (error) {
        service = createService();
        service.setFiles(files);
        throw error;
      }
    },
  } satisfies ServiceApi);
}
