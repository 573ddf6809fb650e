namespace System
{
    /// <summary>An identifier of 128 bits, which is in practice unique.</summary>
    public readonly struct Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, IFormattable
    {
        /// <summary>Creates a Guid from its text or its 16 bytes.</summary>
        public Guid(string g);
        [Name("initFromBytes")] public Guid(byte[] b);
        /// <summary>The Guid that is all zeros.</summary>
        public static readonly Guid Empty;
        /// <summary>Creates a random Guid.</summary>
        public static Guid NewGuid();
        /// <summary>Reads a Guid from text. It throws FormatException if the text is not one.</summary>
        public static Guid Parse(string input);
        /// <summary>Reads a Guid from text, and tells whether that worked.</summary>
        public static bool TryParse(string input, out Guid result);
        /// <summary>Gives its 16 bytes.</summary>
        public byte[] ToByteArray();
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(Guid value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(Guid g);
        /// <summary>Gives the digits with hyphens ("D"), without ("N"), in braces ("B") or in brackets ("P").</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        public static bool operator ==(Guid a, Guid b);
        public static bool operator !=(Guid a, Guid b);
    }
}
