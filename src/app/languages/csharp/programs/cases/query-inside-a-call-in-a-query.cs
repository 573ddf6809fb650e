int[] sides = { 1, 2, 3 };
var rolls = from die in sides
            from total in Enumerable.Distinct(
                from _ in sides
                from other in sides
                select die + other)
            where total > 4
            select $"{die}:{total}";
Console.WriteLine(string.Join(" ", rolls));
int from = 2, select = 3, where = 4, group = 5, on = 6, var = 7, value = 8, record = 9;
Console.WriteLine(from + select * where - group + on * var - value + record);
