namespace LinqLab
{
    /// <summary>What LINQ Lab adds to every value.</summary>
    public static class Extensions
    {
        /// <summary>Shows the value in Results, and returns it. A query runs to be shown.</summary>
        public static T Dump<T>(this T value, string title = null);
    }
}
