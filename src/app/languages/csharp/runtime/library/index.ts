// Each module defines the types of one area, which compiled code then finds by name.
import '../core/objects.ts';
import './collections/index.ts';
import './enums.ts';
import './numbers/types.ts';
