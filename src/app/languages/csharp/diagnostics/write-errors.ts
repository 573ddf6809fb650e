import { displayMember, displayType as show } from '../symbols/display.ts';
import type { MemberSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { error } from './diagnostic.ts';

const notVariableNumbers = { assign: 131, increment: 1059, reference: 1510 };

export const writeErrors = {
  notAVariable: (write: keyof typeof notVariableNumbers) =>
    error(
      notVariableNumbers[write],
      `Only a variable${write === 'reference' ? ' can be passed with ref or out' : ', property or element can be changed'}, and this is a constant or a result.`,
    ),
  assignToMethod: (name: string) =>
    error(1656, `'${name}' is a method, so it cannot be assigned to.`),
  assignToFixedLocal: (name: string, kind: string) =>
    error(
      1656,
      `'${name}' is the variable of a ${kind}, so it cannot be changed. Copy it to another variable.`,
    ),
  changeToFixedLocal: (name: string, kind: string) =>
    error(
      1654,
      `'${name}' is a struct in the variable of a ${kind}, so its members cannot be changed.`,
    ),
  assignToRangeVariable: () =>
    error(1947, "A query's variable cannot be changed. Make a new one with let."),
  assignToInParameter: (name: string) =>
    error(8331, `'${name}' is an in parameter, so it cannot be changed.`),
  assignToThis: () => error(1604, "In a class, 'this' cannot be assigned to."),
  readOnlyField: (field: MemberSymbol, isByReference: boolean) =>
    error(
      (field.isStatic ? 198 : 191) + Number(isByReference),
      `${displayMember(field)} is readonly. Only its initialiser or a constructor can set it.`,
    ),
  changeToReadOnlyField: (field: MemberSymbol) =>
    error(
      field.isStatic ? 1650 : 1648,
      `${displayMember(field)} is a readonly struct, so its members cannot be changed.`,
    ),
  changeToCopy: (type: Type) =>
    error(
      1612,
      `${show(type)} is a struct, so this would change only a copy. Put it in a variable, change that, and store it back.`,
    ),
  noSetter: (property: MemberSymbol) =>
    error(
      200,
      property.containingType.special === 'string'
        ? 'A string cannot be changed. Build a new one, or use a StringBuilder.'
        : `${displayMember(property)} can only be read.${property.isLibrary ? '' : ' Give it a set accessor to change it.'}`,
    ),
  anonymousProperty: (name: string) =>
    error(
      200,
      `The properties of an anonymous object can only be read. Make a copy: item with { ${name} = … }.`,
    ),
  inaccessibleSetter: (property: MemberSymbol) =>
    error(
      272,
      `The setter of ${displayMember(property)} is not public, so it cannot be changed from here.`,
    ),
  initOnly: (property: MemberSymbol) =>
    error(
      8852,
      `${displayMember(property)} can be set only as the object is created. For a record, make a copy with 'with'.`,
    ),
  propertyByReference: () =>
    error(
      206,
      'A property cannot be passed with ref or out. Use a variable, and assign it afterwards.',
    ),
  noGetter: (property: MemberSymbol) =>
    error(154, `${displayMember(property)} has no get accessor, so it cannot be read.`),
  inaccessibleGetter: (property: MemberSymbol) =>
    error(
      271,
      `The getter of ${displayMember(property)} is not public, so it cannot be read from here.`,
    ),
  eventOutsideType: (event: MemberSymbol) =>
    error(
      70,
      `Here the event ${displayMember(event)} allows only += and -=. Raise it from a method of its own type.`,
    ),
};
