import type { CompileOptions } from '../../../program/program.ts';
import type { TraceDescription } from '../../../program/trace.ts';
import type { BoundProgram, EntryPoint } from '../binding/tree.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Statement } from '../javascript/tree.ts';
import { arrayOf } from '../symbols/construction.ts';
import { classChain } from '../symbols/inheritance.ts';
import { lowerClass } from './classes.ts';
import { lowerObjectCreation } from './creation.ts';
import { lowerExpression } from './expressions.ts';
import { lowerNestedFunction } from './functions.ts';
import { callMember } from './members.ts';
import { callSupport, Module, sections } from './module.ts';
import type { Needs } from './needs.ts';
import { Scope } from './scope.ts';
import { lowerStatement } from './statements.ts';
import { Tracing } from './trace/tracing.ts';
import { lowerType } from './types.ts';

export interface LoweredProgram {
  /** The types and constants. They need `supportName` to be defined. */
  declarations: Statement[];
  /** Runs the program, and gives a promise. */
  run: Expression;
  unsupported: Diagnostic[];
  needs: Needs;
  isTraceable: boolean;
  trace: TraceDescription | undefined;
}

function callEntryPoint(root: Scope, entryPoint: EntryPoint | undefined): Expression {
  if (!entryPoint) return js.nullLiteral;
  const args = callSupport(
    'newArray',
    lowerType(root, arrayOf(root.module.program.core.string)),
    js.literal(0),
  );
  if (entryPoint.kind === 'topLevel')
    return js.call(lowerNestedFunction(root, entryPoint.function), args);

  const { method } = entryPoint;
  const { containingType: type } = method;
  // LINQPad's `void Main()` is an instance method.
  const [constructor] = type.membersNamed('.ctor').filter(member => member.kind === 'method');
  const value = method.isStatic
    ? undefined
    : lowerObjectCreation(root, {
        ...method.declaration,
        kind: 'objectCreation',
        type,
        method: constructor,
        arguments: [],
        initializer: undefined,
      });
  return callMember(
    root,
    method,
    { value },
    method.parameters.map(() => args),
  );
}

function lowerModule(module: Module, options: CompileOptions): LoweredProgram {
  const { program } = module;
  const plain = { expression: lowerExpression, statement: lowerStatement };
  if (options.trace) module.tracing = new Tracing(program, plain);
  const root = new Scope(module, module.tracing ?? plain);
  const classes = program.types
    .filter(({ symbol }) => symbol.typeKind !== 'enum' && symbol.typeKind !== 'delegate')
    .sort((a, b) => classChain(a.symbol).length - classChain(b.symbol).length);
  for (const type of classes) lowerClass(root, type);

  const run = callSupport('runProgram', js.arrow([], callEntryPoint(root, program.entryPoint)));
  module.needs.addFilesNamedIn(program.syntax.text, program.core);
  return {
    declarations: sections.flatMap(section => module.statements[section]),
    run,
    unsupported: module.unsupported,
    needs: module.needs,
    isTraceable: module.isTraceable,
    trace: module.tracing?.description,
  };
}

/** The program must have no errors. */
export function lower(program: BoundProgram, options: CompileOptions = {}): LoweredProgram {
  const lowered = lowerModule(new Module(program), options);
  // Whether it uses a database is known only now, and then its lambdas need their trees.
  if (!lowered.needs.packs.includes('sql')) return lowered;
  return lowerModule(Object.assign(new Module(program), { makesExpressionTrees: true }), options);
}
