import './big-integer-members.ts';
import './bit-converter.ts';
import './bool-members.ts';
import './convert.ts';
import './guid.ts';
import './hash-code.ts';
import './math.ts';
import './random.ts';
