using System.Globalization;

namespace System
{
    /// <summary>Text: a sequence of characters that never changes.</summary>
    public sealed partial class String : IComparable, IComparable<string>, IEquatable<string>, ICloneable
    {
        /// <summary>Creates a string from characters, or from one character repeated.</summary>
        public String(char[] value);
        [Name("initFromPart")] public String(char[] value, int startIndex, int length);
        [Name("initRepeated")] public String(char c, int count);

        /// <summary>The string with no characters.</summary>
        public static readonly string Empty;
        /// <summary>Tells whether a string is null or has no characters.</summary>
        public static bool IsNullOrEmpty(string value);
        /// <summary>Tells whether a string is null, empty or only white space.</summary>
        public static bool IsNullOrWhiteSpace(string value);
        /// <summary>Tells whether two strings are the same, character by character unless a comparison is given.</summary>
        public static bool Equals(string a, string b);
        public static bool Equals(string a, string b, StringComparison comparisonType);
        [Name("EqualsTyped")] public bool Equals(string value);
        [Name("EqualsTyped")] public bool Equals(string value, StringComparison comparisonType);
        /// <summary>Gives a number that is the same for strings that the comparison finds equal.</summary>
        public int GetHashCode(StringComparison comparisonType);
        /// <summary>Gives a negative number, zero or a positive one as the first string sorts before, with or after the second.</summary>
        public static int Compare(string strA, string strB);
        public static int Compare(string strA, string strB, bool ignoreCase);
        public static int Compare(string strA, string strB, bool ignoreCase, CultureInfo culture);
        public static int Compare(string strA, string strB, StringComparison comparisonType);
        [Name("CompareParts")] public static int Compare(string strA, int indexA, string strB, int indexB, int length);
        [Name("CompareParts")] public static int Compare(string strA, int indexA, string strB, int indexB, int length, bool ignoreCase);
        [Name("CompareParts")] public static int Compare(string strA, int indexA, string strB, int indexB, int length, StringComparison comparisonType);
        /// <summary>Compares two strings by their characters’ codes.</summary>
        public static int CompareOrdinal(string strA, string strB);
        /// <summary>Gives -1, 0 or 1 as this string sorts before, with or after another in the current culture.</summary>
        public int CompareTo(string strB);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Joins values into one string, with nothing between them.</summary>
        public static string Concat(string str0, string str1);
        public static string Concat(string str0, string str1, string str2);
        public static string Concat(string str0, string str1, string str2, string str3);
        public static string Concat(object arg0);
        public static string Concat(object arg0, object arg1);
        public static string Concat(object arg0, object arg1, object arg2);
        [Name("ConcatAll")] public static string Concat(params string[] values);
        [Name("ConcatAll")] public static string Concat(params object[] args);
        [Name("ConcatAll")] public static string Concat(IEnumerable<string> values);
        [Name("ConcatTyped")] public static string Concat<T>(IEnumerable<T> values);
        /// <summary>Joins values into one string, with a separator between them.</summary>
        public static string Join(string separator, IEnumerable<string> values);
        [Name("JoinTyped")] public static string Join<T>(string separator, IEnumerable<T> values);
        public static string Join(string separator, params string[] value);
        public static string Join(string separator, params object[] values);
        [Name("JoinPart")] public static string Join(string separator, string[] value, int startIndex, int count);
        [Name("JoinTyped")] public static string Join<T>(char separator, IEnumerable<T> values);
        public static string Join(char separator, params string[] value);
        public static string Join(char separator, params object[] values);
        [Name("JoinPart")] public static string Join(char separator, string[] value, int startIndex, int count);
        /// <summary>Puts the arguments in the places of {0}, {1} and so on.</summary>
        public static string Format(string format, object arg0);
        public static string Format(string format, object arg0, object arg1);
        public static string Format(string format, object arg0, object arg1, object arg2);
        [Name("FormatAll")] public static string Format(string format, params object[] args);
        [Name("FormatIn")] public static string Format(IFormatProvider provider, string format, object arg0);
        [Name("FormatIn")] public static string Format(IFormatProvider provider, string format, object arg0, object arg1);
        [Name("FormatIn")] public static string Format(IFormatProvider provider, string format, object arg0, object arg1, object arg2);
        [Name("FormatAllIn")] public static string Format(IFormatProvider provider, string format, params object[] args);

        /// <summary>Tells whether the value occurs in the string.</summary>
        public bool Contains(string value);
        public bool Contains(char value);
        public bool Contains(string value, StringComparison comparisonType);
        public bool Contains(char value, StringComparison comparisonType);
        /// <summary>Tells whether the string begins with the value.</summary>
        public bool StartsWith(string value);
        public bool StartsWith(char value);
        public bool StartsWith(string value, StringComparison comparisonType);
        public bool StartsWith(string value, bool ignoreCase, CultureInfo culture);
        /// <summary>Tells whether the string ends with the value.</summary>
        public bool EndsWith(string value);
        public bool EndsWith(char value);
        public bool EndsWith(string value, StringComparison comparisonType);
        public bool EndsWith(string value, bool ignoreCase, CultureInfo culture);
        /// <summary>Gives the position where the value first occurs, or -1.</summary>
        public int IndexOf(char value);
        public int IndexOf(char value, int startIndex);
        public int IndexOf(char value, int startIndex, int count);
        public int IndexOf(string value);
        public int IndexOf(string value, int startIndex);
        public int IndexOf(string value, int startIndex, int count);
        [Name("IndexOfBy")] public int IndexOf(string value, StringComparison comparisonType);
        [Name("IndexOfBy")] public int IndexOf(string value, int startIndex, StringComparison comparisonType);
        [Name("IndexOfBy")] public int IndexOf(string value, int startIndex, int count, StringComparison comparisonType);
        [Name("IndexOfBy")] public int IndexOf(char value, StringComparison comparisonType);
        /// <summary>Gives the position where the value last occurs, or -1.</summary>
        public int LastIndexOf(char value);
        public int LastIndexOf(char value, int startIndex);
        public int LastIndexOf(char value, int startIndex, int count);
        public int LastIndexOf(string value);
        public int LastIndexOf(string value, int startIndex);
        public int LastIndexOf(string value, int startIndex, int count);
        [Name("LastIndexOfBy")] public int LastIndexOf(string value, StringComparison comparisonType);
        [Name("LastIndexOfBy")] public int LastIndexOf(string value, int startIndex, StringComparison comparisonType);
        [Name("LastIndexOfBy")] public int LastIndexOf(string value, int startIndex, int count, StringComparison comparisonType);
        /// <summary>Gives the first position of any of the characters, or -1.</summary>
        public int IndexOfAny(char[] anyOf);
        public int IndexOfAny(char[] anyOf, int startIndex);
        public int IndexOfAny(char[] anyOf, int startIndex, int count);
        /// <summary>Gives the last position of any of the characters, or -1.</summary>
        public int LastIndexOfAny(char[] anyOf);
        public int LastIndexOfAny(char[] anyOf, int startIndex);
        public int LastIndexOfAny(char[] anyOf, int startIndex, int count);

        /// <summary>Gives the characters from a position to the end.</summary>
        public string Substring(int startIndex);
        /// <summary>Gives a new string with the value put in at a position.</summary>
        public string Insert(int startIndex, string value);
        /// <summary>Gives a new string without the characters from a position on, or without a number of them.</summary>
        public string Remove(int startIndex);
        public string Remove(int startIndex, int count);
        /// <summary>Gives a new string in which every occurrence of a value is replaced.</summary>
        public string Replace(string oldValue, string newValue);
        public string Replace(char oldChar, char newChar);
        public string Replace(string oldValue, string newValue, StringComparison comparisonType);
        public string Replace(string oldValue, string newValue, bool ignoreCase, CultureInfo culture);
        /// <summary>Gives a new string in which every kind of line break is the same.</summary>
        public string ReplaceLineEndings();
        public string ReplaceLineEndings(string replacementText);
        /// <summary>Gives the string filled to a width on the left.</summary>
        public string PadLeft(int totalWidth);
        public string PadLeft(int totalWidth, char paddingChar);
        /// <summary>Gives the string filled to a width on the right.</summary>
        public string PadRight(int totalWidth);
        public string PadRight(int totalWidth, char paddingChar);
        /// <summary>Gives the string without white space, or the given characters, at either end.</summary>
        public string Trim();
        public string Trim(char trimChar);
        public string Trim(params char[] trimChars);
        /// <summary>Gives the string without white space, or the given characters, at its start.</summary>
        public string TrimStart();
        public string TrimStart(char trimChar);
        public string TrimStart(params char[] trimChars);
        /// <summary>Gives the string without white space, or the given characters, at its end.</summary>
        public string TrimEnd();
        public string TrimEnd(char trimChar);
        public string TrimEnd(params char[] trimChars);
        /// <summary>Gives the string in upper case.</summary>
        public string ToUpper();
        public string ToUpper(CultureInfo culture);
        /// <summary>Gives the string in lower case.</summary>
        public string ToLower();
        public string ToLower(CultureInfo culture);
        /// <summary>Gives the string in upper case, whatever the culture.</summary>
        public string ToUpperInvariant();
        /// <summary>Gives the string in lower case, whatever the culture.</summary>
        public string ToLowerInvariant();
        /// <summary>Gives the string with its accents in one of Unicode’s standard forms.</summary>
        public string Normalize();
        public string Normalize(NormalizationForm normalizationForm);
        /// <summary>Cuts the string at each separator. With none given, it cuts at white space.</summary>
        public string[] Split(params char[] separator);
        public string[] Split(char separator, StringSplitOptions options = StringSplitOptions.None);
        public string[] Split(char[] separator, StringSplitOptions options);
        public string[] Split(string[] separator, StringSplitOptions options);
        [Name("SplitAtString")] public string[] Split(string separator, StringSplitOptions options = StringSplitOptions.None);
        [Name("SplitAtString")] public string[] Split(string separator, int count, StringSplitOptions options = StringSplitOptions.None);
        [Name("SplitAtMost")] public string[] Split(char separator, int count, StringSplitOptions options = StringSplitOptions.None);
        [Name("SplitAtMost")] public string[] Split(char[] separator, int count);
        [Name("SplitAtMost")] public string[] Split(char[] separator, int count, StringSplitOptions options);
        [Name("SplitAtMost")] public string[] Split(string[] separator, int count, StringSplitOptions options);
        /// <summary>Copies the characters into a new array.</summary>
        public char[] ToCharArray();
        public char[] ToCharArray(int startIndex, int length);
        /// <summary>Copies some of the characters into an array.</summary>
        public void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count);
        /// <summary>Gives the string itself.</summary>
        public string ToString(IFormatProvider provider);
        /// <summary>Gives the string itself, since it cannot change.</summary>
        public object Clone();
    }

    /// <summary>How to compare strings: by a culture’s alphabet or by character codes, minding case or not.</summary>
    public enum StringComparison { CurrentCulture, CurrentCultureIgnoreCase, InvariantCulture, InvariantCultureIgnoreCase, Ordinal, OrdinalIgnoreCase }

    /// <summary>What Split does with the parts.</summary>
    [Flags] public enum StringSplitOptions { None = 0, RemoveEmptyEntries = 1, TrimEntries = 2 }
}

namespace System.Text
{
    /// <summary>Whether a letter and its accents are one character (C) or several (D).</summary>
    public enum NormalizationForm { FormC = 1, FormD = 2, FormKC = 5, FormKD = 6 }
}
