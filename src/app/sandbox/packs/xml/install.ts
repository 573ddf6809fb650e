import { addDescriber } from '../../../../dump/snapshot/index.ts';
import { describeXml } from '../../../../dump/snapshot/xml.ts';
import * as xml from '../../../../engine/xml/index.ts';
import { provideModule } from '../../worker/modules.ts';

export function install(): void {
  Object.assign(globalThis, xml);
  provideModule('linq-lab/xml', xml);
  addDescriber(describeXml);
}
