import type { BoundFunction, BoundProgram } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Method, Statement } from '../javascript/tree.ts';
import type * as Support from '../runtime/support.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { MemberSymbol, MethodSymbol, ParameterSymbol } from '../symbols/members.ts';
import { memberKey, Names } from './names.ts';
import { Needs } from './needs.ts';
import type { Tracing } from './trace/tracing.ts';

type SupportName = keyof typeof Support;

/** The variable through which compiled code reaches runtime/support.ts. */
export const supportName = 'runtime';

export const support = (name: SupportName): Expression => js.member(js.fixed(supportName), name);

export const callSupport = (name: SupportName, ...args: Expression[]): Expression =>
  js.call(support(name), ...args);

/** The parts of the module, in the order in which each can use those before it. */
export const sections = ['imports', 'classes', 'definitions', 'constants'] as const;

type Section = (typeof sections)[number];

/** What the lowering of one program shares. */
export class Module {
  readonly program: BoundProgram;
  readonly variables = new Names();
  readonly members = new Names();
  readonly statements: Record<Section, Statement[]> = {
    imports: [],
    classes: [],
    definitions: [],
    constants: [],
  };
  /** Valid C# that turned out to be beyond the runtime. */
  readonly unsupported: Diagnostic[] = [];
  readonly needs = new Needs();
  /** Whether it makes a call that the trace could show. */
  isTraceable = false;
  /** Set if the program is compiled for the trace. */
  tracing: Tracing | undefined;
  anonymousTypeCount = 0;
  /** Only SQL looks into a lambda. */
  makesExpressionTrees = false;
  readonly #anonymousClasses = new Map<string, Expression>();
  readonly #bodies = new Map<MethodSymbol, BoundFunction>();
  readonly #capturedParameters = new Set<ParameterSymbol>();
  readonly #hoisted = new Map<string, Map<unknown, Expression>>();
  readonly #ordinals = new Map<object, number>();

  constructor(program: BoundProgram) {
    this.program = program;
    for (const { functions, capturedParameters } of program.types) {
      for (const body of functions) this.#bodies.set(body.symbol, body);
      for (const parameter of capturedParameters) this.#capturedParameters.add(parameter);
    }
  }

  bodyOf(method: MethodSymbol | undefined): BoundFunction | undefined {
    return method && this.#bodies.get(method.definition);
  }

  keyOf(member: MemberSymbol): string {
    this.needs.add(member.definition);
    return memberKey(this.members, member);
  }

  /** The field that holds a primary constructor's parameter, if members use it. */
  fieldOf(parameter: ParameterSymbol): string | undefined {
    return this.#capturedParameters.has(parameter)
      ? this.members.of(parameter, parameter.name)
      : undefined;
  }

  /** A number that stands for a symbol at run time. */
  ordinalOf(symbol: object): number {
    if (!this.#ordinals.has(symbol)) this.#ordinals.set(symbol, this.#ordinals.size);
    return this.#ordinals.get(symbol) as number;
  }

  /** A constant of the module, made once for each `role` and `key`. */
  hoist(
    section: Section,
    role: string,
    key: unknown,
    stem: string,
    create: () => Expression,
  ): Expression {
    const known = this.#hoisted.get(role) ?? new Map<unknown, Expression>();
    this.#hoisted.set(role, known);
    const existing = known.get(key);
    if (existing) return existing;

    const constant = js.fixed(this.variables.fresh(stem + role));
    known.set(key, constant);
    const value = create();
    this.statements[section].push({ kind: 'const', name: constant.text, value });
    return constant;
  }

  /** The class of anonymous objects with one list of property names. */
  hoistClass(shape: string, create: () => { base: Expression; methods: Method[] }): Expression {
    let reference = this.#anonymousClasses.get(shape);
    if (!reference) {
      const name = this.variables.fresh('Anonymous');
      this.#anonymousClasses.set(shape, (reference = js.fixed(name)));
      this.statements.imports.push({ kind: 'class', name, ...create() });
    }
    return reference;
  }
}
