import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';

class EventArgs extends DotNetObject {}

const empty = new EventArgs();

defineType({
  name: 'System.EventArgs',
  kind: 'class',
  class: EventArgs,
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: { Empty: () => empty },
});

defineType({ name: 'System.Attribute', kind: 'class', class: class extends DotNetObject {} });
