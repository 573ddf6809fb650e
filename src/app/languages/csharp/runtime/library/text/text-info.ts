import { checkNotNull } from '../../core/failures.ts';
import { addMembers, DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { CultureInfo } from '../globalization/culture.ts';
import { toLower, toTitleCase, toUpper } from './casing.ts';

class TextInfo extends DotNetObject {
  readonly CultureName: string;

  constructor(cultureName: string) {
    super();
    this.CultureName = cultureName;
  }

  ToUpper(text: string | null): string {
    return toUpper(checkNotNull(text, 'str'), this.CultureName);
  }

  ToLower(text: string | null): string {
    return toLower(checkNotNull(text, 'str'), this.CultureName);
  }

  ToTitleCase(text: string | null): string {
    return toTitleCase(checkNotNull(text, 'str'), this.CultureName);
  }

  override ToString(): string {
    return `TextInfo - ${this.CultureName}`;
  }
}

defineType({ name: 'System.Globalization.TextInfo', kind: 'class', class: TextInfo });

class CultureMembers extends CultureInfo {
  get TextInfo(): TextInfo {
    return new TextInfo(this.Name);
  }
}

addMembers(CultureInfo.prototype, CultureMembers);
