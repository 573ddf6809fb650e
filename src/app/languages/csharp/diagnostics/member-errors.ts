import { error, type Problem } from './diagnostic.ts';

export const unimplemented = (type: string, member: string): Problem =>
  error(
    535,
    `\`${type}\` lists an interface, so it must have that interface's member \`${member}\`. Add it as a public member.`,
  );

export const implementationNotPublic = (member: string): Problem =>
  error(
    737,
    `\`${member}\` is meant to implement an interface's member, so it must be \`public\`.`,
  );

export const implementationType = (member: string, type: string): Problem =>
  error(
    738,
    `\`${member}\` is meant to implement an interface's member, so its type must be \`${type}\`.`,
  );

export const abstractUnimplemented = (type: string, member: string): Problem =>
  error(
    534,
    `\`${type}\` must \`override\` the abstract member \`${member}\`, or be \`abstract\` itself.`,
  );

export const nothingToOverride = (name: string): Problem =>
  error(
    115,
    `No base class has a \`${name}\` with these parameters to override. Check its name and parameters, or remove \`override\`.`,
  );

export const notVirtual = (member: string): Problem =>
  error(506, `\`${member}\` cannot be overridden. Mark it \`virtual\` in the base class.`);

export const sealedOverride = (member: string): Problem =>
  error(239, `\`${member}\` is \`sealed\`, so it cannot be overridden again.`);

export const overrideAccess = (accessibility: string): Problem =>
  error(
    507,
    `An override keeps the access of what it overrides. Make this one \`${accessibility}\`.`,
  );

export const overrideType = (isMethod: boolean, type: string): Problem =>
  error(
    isMethod ? 508 : 1715,
    `An override keeps the type of what it overrides. Make this one \`${type}\`.`,
  );

export const duplicateSignature = (name: string): Problem =>
  error(
    111,
    `There is already a \`${name}\` with these parameter types. Rename one, or give it other parameters.`,
  );

export const duplicateMember = (name: string): Problem =>
  error(102, `This type already has a member called \`${name}\`. Rename one of them.`);

export const namedAsType = (name: string): Problem =>
  error(
    542,
    `A member cannot have the name of its type, \`${name}\`. If this is meant as a constructor, remove its return type.`,
  );

export const instanceInStaticClass = (name: string): Problem =>
  error(708, `Every member of a static class must be static. Mark \`${name}\` as \`static\`.`);

export const constructorInStaticClass: Problem = error(
  710,
  'A static class has no instances, so its constructor must be `static` too.',
);

export const abstractInConcreteClass = (type: string): Problem =>
  error(
    513,
    `Only an abstract class can have an abstract member. Mark \`${type}\` as \`abstract\`.`,
  );

export const abstractWithBody: Problem = error(
  500,
  'An abstract member has no body. End it with `;`, or make it `virtual`.',
);

export const missingBody = (name: string): Problem =>
  error(501, `\`${name}\` needs a body in braces, unless it is \`abstract\`.`);

export const privateVirtual = (name: string): Problem =>
  error(
    621,
    `A derived class could not see \`${name}\` to override it. Make it \`public\` or \`protected\`.`,
  );

const exposures = { returnType: 50, parameter: 51, field: 52, property: 53, baseClass: 60 };

export const lessAccessible = (place: keyof typeof exposures, type: string): Problem =>
  error(
    exposures[place],
    `This is visible in more places than the type \`${type}\` that it uses. Make \`${type}\` \`public\`.`,
  );

export const unpairedOperator = (other: string): Problem =>
  error(216, `This operator comes in a pair. Declare \`${other}\` too.`);

export const operatorModifiers: Problem = error(
  558,
  'An operator must be declared `public static`.',
);

export const extensionOutsideStaticClass = (isNested: boolean): Problem =>
  error(
    isNested ? 1109 : 1106,
    'An extension method must be in a `static class` that is not generic and not inside another class.',
  );

export const fieldInInterface: Problem = error(
  525,
  'An interface cannot have a field. Make it a property: add `{ get; set; }`.',
);

export const invalidModifier = (word: string, noun: string): Problem =>
  error(106, `This ${noun} cannot be \`${word}\`. Remove the word.`);

export const severalAccessModifiers: Problem = error(
  107,
  'Choose one of `public`, `internal`, `protected` and `private`.',
);

export const staticOverridable = (word: string): Problem =>
  error(112, `A static member cannot be overridden. Remove \`static\` or \`${word}\`.`);

export const staticConstant: Problem = error(504, 'A constant is static already. Remove `static`.');

export const overrideWithNewSlot: Problem = error(
  113,
  'An override cannot also be `virtual` or `new`. Keep `override` alone.',
);

export const abstractVirtual: Problem = error(
  503,
  'An abstract member can be overridden already. Remove `virtual`.',
);

export const sealedWithoutOverride: Problem = error(
  238,
  'Only an override can be `sealed`. Remove the word.',
);

export const staticConstructorAccess: Problem = error(
  515,
  'No code calls a static constructor, so it has no access modifier. Keep `static` alone.',
);

export const privateOutsideType: Problem = error(
  1527,
  'Only a type inside another type can be `private` or `protected`. Remove the word.',
);

export const abstractSealed: Problem = error(
  418,
  'An abstract class is meant to be derived from, so it cannot be `sealed` or `static`.',
);

export const staticSealed: Problem = error(
  441,
  'A static class is sealed already. Remove `sealed`.',
);

export const initializerWithoutConstructor: Problem = error(
  8983,
  'A struct whose members have initial values needs a constructor. Add one, even if it is empty.',
);

export const recordEquality = (type: string): Problem =>
  error(
    111,
    `A record has this already, and compares by value. Remove it, or write \`Equals(${type} other)\` to compare another way.`,
  );
