var names = new string[2];
int? age = null;
object nothing = null;
names[0] += "Fox";
Console.WriteLine("<" + names[0] + names[1] + age + nothing + ">");
Console.WriteLine((names[1] + names[1]).Length);
Console.WriteLine($"<{names[1]}> <{string.Join("|", names)}> " + (age == null));
