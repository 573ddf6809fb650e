// Some operators read an array by index when they are given one. These probes are arrays too, so
// that those operators still do.
import { arrayOf, ArraySource, type Source } from '../../../../engine/host.ts';
import { type Listener, probe } from './probes.ts';
import { lengthOf } from './values/properties.ts';

function probeArray(
  source: Source,
  listener: Listener,
  onRead: (value: unknown, index: number, length: number) => void,
): Source {
  const array = arrayOf(source);
  const probed = probe(source, listener);
  if (!array) return probed;
  const items = new Proxy(array, {
    get(_, key) {
      const value: unknown = Reflect.get(array, key);
      const index = typeof key === 'string' ? Number(key) : NaN;
      if (!Number.isNaN(index)) onRead(value, index, lengthOf(array));
      return value;
    },
  });
  return Object.assign(new ArraySource(items), { open: probed.open, count: probed.count });
}

/** For the operators that go straight to an array's length, its end, or one of its elements. */
export function probeByIndex(source: Source, listener: Listener): Source {
  return probeArray(source, listener, (value, index) => {
    listener.asked();
    listener.gave(value, index);
  });
}

/** A sort reads an array once for each key, and again to arrange it. Only the first pass is reported. */
export function probeForSort(source: Source, listener: Listener): Source {
  let next = 0;
  return probeArray(source, listener, (value, index, length) => {
    if (index !== next) return;
    listener.asked();
    listener.gave(value);
    if (++next < length) return;
    listener.asked();
    listener.ended();
  });
}
