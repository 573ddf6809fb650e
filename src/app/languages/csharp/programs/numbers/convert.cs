Console.WriteLine($"{Convert.ToInt32("42")} {Convert.ToInt32((string)null)} {Convert.ToInt32(2.5)} {Convert.ToInt32(3.5m)} {Convert.ToInt32('7')} {Convert.ToInt32(true)} {Convert.ToDouble("1.5")} {Convert.ToDecimal(0.1)}");
Console.WriteLine($"{Convert.ToBoolean("true")} {Convert.ToBoolean(2)} {Convert.ToChar(65)} {Convert.ToChar("x")} {Convert.ToString(1.5)} [{Convert.ToString((object)null)}] {Convert.ToInt16("7")} {Convert.ToSingle(0.1)}");
Console.WriteLine($"{Convert.ToString(10, 2)} {Convert.ToString(-1, 16)} {Convert.ToString(-1L, 8)} {Convert.ToInt32("1010", 2)} {Convert.ToInt32("0xFFFFFFFF", 16)} {Convert.ToByte("ff", 16)} {Convert.ToInt64("-12", 10)}");
Console.WriteLine($"{Convert.ChangeType("5", typeof(int))} {Convert.ChangeType(5.5, typeof(string))} {string.Join(" ", new[] { "1", "2" }.Select(text => Convert.ToInt32(text) * 2))}");
Console.WriteLine($"{Convert.ToBase64String(new byte[] { 1, 2, 254, 255 })} {Convert.ToHexString(Convert.FromBase64String("AQL+/w=="))} {Convert.FromHexString("0aFF")[1]}");
Console.WriteLine($"{BitConverter.ToString(BitConverter.GetBytes(-2))} {BitConverter.ToString(BitConverter.GetBytes(1.5))} {BitConverter.ToInt16(new byte[] { 0, 254, 255 }, 1)} {BitConverter.DoubleToInt64Bits(0.1):X} {BitConverter.Int32BitsToSingle(0x3fc00000)}");
Console.WriteLine($"{Convert.ToDateTime("2024-03-05"):s} {Convert.ToDateTime((string)null).Year}");
Try(() => Convert.ToDateTime(1));
Try(() => Convert.ToInt32(""));
Try(() => Convert.ToInt32(1e10));
Try(() => Convert.ToChar("ab"));
Try(() => Convert.ToDouble('a'));
Try(() => Convert.ToInt32(new List<int>()));
Try(() => Convert.ToInt32("12", 2));
Try(() => Convert.ToByte("1ff", 16));
Try(() => Convert.ToString(1, 3));
Try(() => Convert.FromBase64String("a"));
Try(() => BitConverter.ToInt32(new byte[2], 0));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
