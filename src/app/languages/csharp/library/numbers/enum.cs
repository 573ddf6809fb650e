namespace System
{
    /// <summary>The base of every enum.</summary>
    public abstract partial class Enum : IComparable, IFormattable
    {
        /// <summary>Gives the members of an enum, in the order of their values.</summary>
        public static TEnum[] GetValues<TEnum>() where TEnum : struct, Enum;
        [Name("GetValuesOfType")] public static Array GetValues(Type enumType);
        /// <summary>Gives the names of an enum's members, in the order of their values.</summary>
        public static string[] GetNames<TEnum>() where TEnum : struct, Enum;
        [Name("GetNamesOfType")] public static string[] GetNames(Type enumType);
        /// <summary>Gives the name of the member that has this value, or null.</summary>
        public static string GetName<TEnum>(TEnum value) where TEnum : struct, Enum;
        [Name("GetNameOfType")] public static string GetName(Type enumType, object value);
        /// <summary>Tells whether a member has this value. A cast does not check that.</summary>
        public static bool IsDefined<TEnum>(TEnum value) where TEnum : struct, Enum;
        [Name("IsDefinedInType")] public static bool IsDefined(Type enumType, object value);
        /// <summary>Reads a name, a list of names or any number. It throws ArgumentException for other text.</summary>
        public static TEnum Parse<TEnum>(string value) where TEnum : struct;
        public static TEnum Parse<TEnum>(string value, bool ignoreCase) where TEnum : struct;
        [Name("ParseOfType")] public static object Parse(Type enumType, string value);
        [Name("ParseOfType")] public static object Parse(Type enumType, string value, bool ignoreCase);
        /// <summary>Reads a name, a list of names or any number, and tells whether that worked.</summary>
        public static bool TryParse<TEnum>(string value, out TEnum result) where TEnum : struct;
        public static bool TryParse<TEnum>(string value, bool ignoreCase, out TEnum result) where TEnum : struct;
        [Name("TryParseOfType")] public static bool TryParse(Type enumType, string value, out object result);
        [Name("TryParseOfType")] public static bool TryParse(Type enumType, string value, bool ignoreCase, out object result);
        /// <summary>Gives the enum value that has this number.</summary>
        public static object ToObject(Type enumType, object value);
        /// <summary>Gives the integer type that holds an enum's values.</summary>
        public static Type GetUnderlyingType(Type enumType);
        /// <summary>Tells whether all the bits of a flag are set in this value.</summary>
        [Static] public bool HasFlag(Enum flag);
        /// <summary>Compares two values of one enum by their numbers.</summary>
        [Static, Name("CompareToObject")] public int CompareTo(object target);
        /// <summary>Gives the name ("G"), the flags ("F"), the number ("D") or its hexadecimal digits ("X").</summary>
        [Static, Name("ToFormattedString")] public string ToString(string format);
    }
}
