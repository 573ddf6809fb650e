import * as xml from '../../../../engine/xml/index.ts';
import { provideModule } from '../../worker/modules.ts';

export function install(): void {
  Object.assign(globalThis, xml);
  provideModule('linq-lab/xml', xml);
}
