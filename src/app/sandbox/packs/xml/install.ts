import { addDescriber } from '../../../../dump/snapshot/index.ts';
import { describeXml } from '../../../../dump/snapshot/xml.ts';
import * as xml from '../../../../engine/xml/index.ts';
import { unpackXml } from '../../../data/files/content/xml.ts';
import { provideModule } from '../../worker/modules.ts';
import { provideXmlFiles } from './xml-files.ts';

export function install(): void {
  Object.assign(globalThis, xml);
  provideModule('linq-lab/xml', xml);
  provideXmlFiles(unpackXml);
  addDescriber(describeXml);
}
