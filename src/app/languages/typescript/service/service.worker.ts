import typings from 'virtual:snippet-typings';
import { exposeService } from '../../expose-service.ts';
import { createService } from './service.ts';

exposeService(() => createService(typings));
