Exception[] all =
[
    new Exception(), new SystemException(), new FormatException(null), new KeyNotFoundException(), new IOException(), new NotImplementedException(),
    new ArgumentException(null, "p"), new ArgumentNullException("p"), new ArgumentOutOfRangeException("p", 3, "m"), new ObjectDisposedException("x"),
    new FileNotFoundException("m", "f"), new OperationCanceledException(), new Exception(""), new ShopException(), new ShopException("m", 4), new Loud(),
    new AggregateException("m", new Exception("a"), new AggregateException(new FormatException("b", new Exception("c")))),
];
foreach (var e in all) Console.WriteLine($"{e} | {e.GetType().BaseType.Name} | {e.GetBaseException().Message} | {e.StackTrace == null}");
var aggregate = (AggregateException)all[^1];
Show(() => aggregate.Flatten().Message + aggregate.Flatten().InnerExceptions.Count);
Check(() => aggregate.Handle(e => e is AggregateException));

string name = null;
var age = -1;
Check(() => ArgumentNullException.ThrowIfNull(name));
Check(() => ArgumentException.ThrowIfNullOrWhiteSpace(" ", "p"));
Check(() => ArgumentOutOfRangeException.ThrowIfNegative(age));
Check(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(2.5, 1));
Check(() => ArgumentOutOfRangeException.ThrowIfEqual(age, -1));
Check(() => ArgumentOutOfRangeException.ThrowIfNotEqual(age, 1));
try { throw new ShopException("late", 7); }
catch (ApplicationException e) when (e is ShopException { Code: 7 }) { Console.WriteLine(e.Message); }

static void Check(Action action) => Show(() => { action(); return "passed"; });

static void Show<T>(Func<T> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class ShopException : ApplicationException
{
    public ShopException() { }
    public ShopException(string message, int code) : base(message) => Code = code;
    public int Code { get; }
}

class Loud : Exception
{
    public override string Message => base.Message.ToUpper();
}
