bool Check(string label, bool answer) { Console.WriteLine("filter " + label); return answer; }
string unset = null;
try
{
    try { int.Parse("ten"); }
    finally { Console.WriteLine("inner finally"); }
}
catch (FormatException) when (Check("one", false)) { Console.WriteLine("first"); }
catch (Exception) when (unset.Length > 0) { Console.WriteLine("second"); }
catch (SystemException e) when (Check("three", true)) { Console.WriteLine("third " + e.GetType().Name); }
