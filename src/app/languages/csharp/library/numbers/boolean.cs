namespace System
{
    /// <summary>A value that is true or false.</summary>
    public readonly partial struct Boolean : IComparable, IComparable<bool>, IEquatable<bool>
    {
        /// <summary>The text "True".</summary>
        public static readonly string TrueString;
        /// <summary>The text "False".</summary>
        public static readonly string FalseString;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(bool value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(bool obj);
        /// <summary>Gives "True" or "False".</summary>
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads "true" or "false", in any case. It throws FormatException for other text.</summary>
        public static bool Parse(string value);
        /// <summary>Reads "true" or "false", and tells whether that worked.</summary>
        public static bool TryParse(string value, out bool result);
    }
}
