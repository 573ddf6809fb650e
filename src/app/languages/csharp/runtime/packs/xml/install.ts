import { addDescriber } from '../../../../../../dump/snapshot/index.ts';
import { describeXml } from '../../../../../../dump/snapshot/xml.ts';
import { unpackXml } from '../../../../../data/files/content/xml.ts';
import { provideXmlFiles } from '../../../../../sandbox/packs/xml/xml-files.ts';
import './index.ts';

export function install(): void {
  provideXmlFiles(unpackXml);
  addDescriber(describeXml);
}
