import { parse } from './syntax/parse.ts';

/** `Watch(items)` gives a query over the items, and counts what is done with it. */
const watch = 'LinqLabWatched<T> Watch<T>(IEnumerable<T> items) => new(items);';

const watchedClass = `class LinqLabWatched<T>(IEnumerable<T> items)
{
    public int Reads { get; private set; }
    public int Runs { get; private set; }
    public IEnumerable<T> Source => Read();

    IEnumerable<T> Read()
    {
        Runs++;
        foreach (var item in items)
        {
            Reads++;
            yield return item;
        }
    }
}`;

/** No statement may follow a last expression that has no `;`, so it becomes one. */
function terminated(answer: string): string {
  const result = parse(answer).files.at(-1)?.result;
  if (!result) return answer;
  const { kind, start, end } = result;
  const expression = answer.slice(start, end);
  // A call may give nothing to dump.
  const statement = kind === 'invocation' ? `${expression};` : `(${expression}).Dump();`;
  return answer.slice(0, start) + statement + answer.slice(end);
}

/**
 * The answer comes first, so that its lines keep their numbers. The probe is a local function,
 * whose variables may have the same names as the answer's.
 */
export const withProbe = (answer: string, probe: string, title: string): string =>
  `${terminated(answer)}
LinqLabProbe().Dump(${JSON.stringify(title)});
Dictionary<string, object> LinqLabProbe()
{
${watch}
${probe}}
${watchedClass}
`;
