using System.Numerics;

Console.WriteLine($"{Mean(new[] { 1, 2, 4 })} {Mean(new[] { 1.0, 2, 4 })} {Mean(new[] { 1m, 2, 4 })} {Mean(new byte[] { 200, 100 })} {Mean(new BigInteger[] { 10, 20 })}");
Console.WriteLine($"{Largest(new[] { 3L, 9, 4 })} {Largest(new float[0])} {Describe(-4)} {Describe(2.5)} {Read<decimal>("1.50")} {Twice(21)} {Twice(new Money(2))}");
Console.WriteLine($"{CheckedSquare(3)} {CheckedSquare(1e200)}");
try { CheckedSquare(70_000); } catch (OverflowException error) { Console.WriteLine(error.Message); }

static T CheckedSquare<T>(T value) where T : INumber<T> => checked(value * value);

static T Mean<T>(T[] values) where T : INumber<T>
{
    var sum = T.Zero;
    foreach (var value in values) sum += value;
    return sum / T.CreateChecked(values.Length);
}

static T Largest<T>(T[] values) where T : INumber<T>, IMinMaxValue<T> =>
    values.Aggregate(T.MinValue, (best, next) => next > best ? next : best);

static string Describe<T>(T value) where T : INumber<T> =>
    $"{T.Abs(value)}/{T.IsEvenInteger(value)}/{-value * (T.One + T.One)}/{value == T.Zero}/{double.CreateChecked(value)}";

static T Read<T>(string text) where T : IParsable<T> => T.Parse(text, null);

static T Twice<T>(T value) where T : IAdditionOperators<T, T, T> => value + value;

record Money(int Amount) : IAdditionOperators<Money, Money, Money>
{
    public static Money operator +(Money left, Money right) => new(left.Amount + right.Amount);
}
