// The members of JsonSerializer that work on streams.
import { checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { jsonSerializer, jsonSerializerType } from '../../library/json/index.ts';
import type { JsonSerializerOptions } from '../../library/json/options.ts';
import { addStatics } from '../../library/numbers/types.ts';
import { decode, encode } from './encodings.ts';
import type { FileStream } from './file-stream.ts';
import { finished } from './tasks.ts';

type Options = JsonSerializerOptions | null;

const read = (type: RuntimeType, stream: FileStream | null, options: Options): Value =>
  jsonSerializer.Deserialize(
    type,
    decode(checkNotNull(stream, 'utf8Json').readRest(), null),
    options,
  );

const write = (
  type: RuntimeType,
  stream: FileStream | null,
  value: Value,
  options: Options,
): void =>
  checkNotNull(stream, 'utf8Json').write(
    encode(jsonSerializer.Serialize(type, value, options), null),
  );

addStatics(jsonSerializerType, {
  DeserializeStream: read,
  DeserializeAsync: (...parameters: Parameters<typeof read>) =>
    finished('ValueTask', () => read(...parameters), parameters[0]),
  SerializeStream: write,
  SerializeAsync: (...parameters: Parameters<typeof write>) =>
    finished('Task', () => write(...parameters)),
});
