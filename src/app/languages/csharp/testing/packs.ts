// The types of every pack, for tests that run programs in their own thread.
import '../runtime/support.ts';
import '../runtime/packs/chart/index.ts';
import '../runtime/packs/files/index.ts';
import { defineFiles } from '../runtime/packs/files/typed-files.ts';
import '../runtime/packs/parallel/index.ts';
import '../runtime/packs/sql/context.ts';
import '../runtime/packs/xml/index.ts';

defineFiles([], new Map());
