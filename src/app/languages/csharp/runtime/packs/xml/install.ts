import { addDescriber } from '../../../../../../dump/snapshot/index.ts';
import { describeXml } from '../../../../../../dump/snapshot/xml.ts';
import './index.ts';

export function install(): void {
  addDescriber(describeXml);
}
