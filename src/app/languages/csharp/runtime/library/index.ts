// Each module defines the types of one area, which compiled code then finds by name.
import '../core/objects.ts';
import './collections/index.ts';
import './console/console.ts';
import './enum-members.ts';
import './exceptions/aggregate.ts';
import './exceptions/arguments.ts';
import './exceptions/common.ts';
import './linq/index.ts';
import './numbers/index.ts';
import './reflection/type.ts';
import './text/string.ts';
