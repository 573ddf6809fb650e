// The types of every pack, for tests that run programs in their own thread.
import '../runtime/support.ts';
import '../runtime/packs/xml/index.ts';
