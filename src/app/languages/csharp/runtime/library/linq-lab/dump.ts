import { host } from '../../core/host.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';

defineType({
  name: 'LinqLab.Extensions',
  kind: 'class',
  statics: {
    Dump(type: RuntimeType, value: Value, title: string | null): Value {
      host().dump(type, value, title);
      return value;
    },
  },
});
