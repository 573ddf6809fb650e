    static class Output
    {
        /// <summary>Prints a value, or each element of a sequence, and returns it.</summary>
        public static T Dump<T>(this T value, string title = null)
        {
            if (title != null) Console.WriteLine($"{title}:");
            object shown = Awaited(value);
            if (shown is System.Collections.IEnumerable items and not string)
                foreach (var item in items) Console.WriteLine($"  {Describe(item, 1)}");
            else Console.WriteLine(Describe(shown, 0));
            return value;
        }

        static object Awaited(object value) => value switch
        {
            Task task when task.GetType().GetProperty("Result") is { } result => result.GetValue(task),
            not null when Find(value, typeof(IAsyncEnumerable<>)) is Type stream => typeof(TaskAsyncEnumerableExtensions)
                .GetMethod("ToBlockingEnumerable").MakeGenericMethod(stream.GenericTypeArguments)
                .Invoke(null, [value, CancellationToken.None]),
            _ => value,
        };

        static Type Find(object value, Type definition) => value.GetType().GetInterfaces()
            .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == definition);

        static string Describe(object value, int depth)
        {
            if (value is null or string or IFormattable or bool or Type or Exception) return value?.ToString() ?? "null";
            if (depth > 5) return "…";
            string Inner(object part) => Describe(part, depth + 1);
            if (value is System.Collections.IEnumerable items)
            {
                var key = Find(value, typeof(IGrouping<,>))?.GetProperty("Key");
                var list = $"[{string.Join(", ", items.Cast<object>().Select(Inner))}]";
                return key == null ? list : $"{Inner(key.GetValue(value))}: {list}";
            }
            var type = value.GetType();
            var properties = type.GetProperties().Where(property => property.GetIndexParameters().Length == 0 && !property.GetMethod.IsStatic);
            var members = properties.Select(property => $"{property.Name} = {Inner(property.GetValue(value))}")
                .Concat(type.GetFields().Where(field => !field.IsStatic).Select(field => $"{field.Name} = {Inner(field.GetValue(value))}"));
            return members.Any() ? $"{{ {string.Join(", ", members)} }}" : value.ToString();
        }
    }
