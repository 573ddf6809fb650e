using System.Globalization;

namespace System
{
    /// <summary>One UTF-16 character.</summary>
    public readonly partial struct Char : IComparable, IComparable<char>, IEquatable<char>
    {
        /// <summary>The character with the lowest code.</summary>
        public const char MinValue = '\0';
        /// <summary>The character with the highest code.</summary>
        public const char MaxValue = '\uffff';
        /// <summary>Tells whether a character is a letter.</summary>
        public static bool IsLetter(char c);
        public static bool IsLetter(string s, int index);
        /// <summary>Tells whether a character is a decimal digit.</summary>
        public static bool IsDigit(char c);
        public static bool IsDigit(string s, int index);
        /// <summary>Tells whether a character is a letter or a decimal digit.</summary>
        public static bool IsLetterOrDigit(char c);
        public static bool IsLetterOrDigit(string s, int index);
        /// <summary>Tells whether a character is any kind of numeral.</summary>
        public static bool IsNumber(char c);
        public static bool IsNumber(string s, int index);
        /// <summary>Tells whether a character is an upper-case letter.</summary>
        public static bool IsUpper(char c);
        public static bool IsUpper(string s, int index);
        /// <summary>Tells whether a character is a lower-case letter.</summary>
        public static bool IsLower(char c);
        public static bool IsLower(string s, int index);
        /// <summary>Tells whether a character is white space.</summary>
        public static bool IsWhiteSpace(char c);
        public static bool IsWhiteSpace(string s, int index);
        /// <summary>Tells whether a character is a punctuation mark.</summary>
        public static bool IsPunctuation(char c);
        public static bool IsPunctuation(string s, int index);
        /// <summary>Tells whether a character is a symbol, such as + or $.</summary>
        public static bool IsSymbol(char c);
        public static bool IsSymbol(string s, int index);
        /// <summary>Tells whether a character is a space or Unicode’s separator of lines or paragraphs.</summary>
        public static bool IsSeparator(char c);
        public static bool IsSeparator(string s, int index);
        /// <summary>Tells whether a character is a control character, such as a tab.</summary>
        public static bool IsControl(char c);
        public static bool IsControl(string s, int index);
        /// <summary>Tells whether a character is half of a pair that stands for one character.</summary>
        public static bool IsSurrogate(char c);
        public static bool IsSurrogate(string s, int index);
        /// <summary>Tells whether a character is the first half of a surrogate pair.</summary>
        public static bool IsHighSurrogate(char c);
        public static bool IsHighSurrogate(string s, int index);
        /// <summary>Tells whether a character is the second half of a surrogate pair.</summary>
        public static bool IsLowSurrogate(char c);
        public static bool IsLowSurrogate(string s, int index);
        /// <summary>Tells whether a character is in ASCII.</summary>
        public static bool IsAscii(char c);
        /// <summary>Tells whether a character is from 0 to 9.</summary>
        public static bool IsAsciiDigit(char c);
        /// <summary>Tells whether a character is a hexadecimal digit.</summary>
        public static bool IsAsciiHexDigit(char c);
        /// <summary>Tells whether a character is from A to Z, in either case.</summary>
        public static bool IsAsciiLetter(char c);
        /// <summary>Tells whether a character is an ASCII letter or digit.</summary>
        public static bool IsAsciiLetterOrDigit(char c);
        /// <summary>Tells whether a character is from A to Z.</summary>
        public static bool IsAsciiLetterUpper(char c);
        /// <summary>Tells whether a character is from a to z.</summary>
        public static bool IsAsciiLetterLower(char c);
        /// <summary>Tells whether a character lies in a range, both ends included.</summary>
        public static bool IsBetween(char c, char minInclusive, char maxInclusive);
        /// <summary>Gives the kind of character that Unicode says it is.</summary>
        public static UnicodeCategory GetUnicodeCategory(char c);
        /// <summary>Gives the number that a digit stands for, or -1.</summary>
        public static double GetNumericValue(char c);
        public static double GetNumericValue(string s, int index);
        /// <summary>Gives the character in upper case.</summary>
        public static char ToUpper(char c);
        public static char ToUpper(char c, CultureInfo culture);
        /// <summary>Gives the character in lower case.</summary>
        public static char ToLower(char c);
        public static char ToLower(char c, CultureInfo culture);
        /// <summary>Gives the character in upper case, whatever the culture.</summary>
        public static char ToUpperInvariant(char c);
        /// <summary>Gives the character in lower case, whatever the culture.</summary>
        public static char ToLowerInvariant(char c);
        /// <summary>Gives a string of the one character.</summary>
        public static string ToString(char c);
        public string ToString(IFormatProvider provider);
        /// <summary>Gives the only character of a string. It throws FormatException for any other length.</summary>
        public static char Parse(string s);
        /// <summary>Gives the only character of a string, and tells whether it had just one.</summary>
        public static bool TryParse(string s, out char result);
        /// <summary>Gives the text for a Unicode code point.</summary>
        public static string ConvertFromUtf32(int utf32);
        /// <summary>Tells whether two characters are the same.</summary>
        [Name("EqualsTyped")] public bool Equals(char obj);
        /// <summary>Gives the difference of two characters’ codes.</summary>
        public int CompareTo(char value);
        [Name("CompareToObject")] public int CompareTo(object value);
    }

    /// <summary>A way to compare strings, for sorting them or for using them as keys.</summary>
    public abstract class StringComparer : IComparer<string>, IEqualityComparer<string>, System.Collections.IComparer, System.Collections.IEqualityComparer
    {
        /// <summary>Compares by character codes.</summary>
        public static StringComparer Ordinal { get; }
        /// <summary>Compares by character codes, ignoring case.</summary>
        public static StringComparer OrdinalIgnoreCase { get; }
        /// <summary>Compares by the current culture’s alphabet.</summary>
        public static StringComparer CurrentCulture { get; }
        /// <summary>Compares by the current culture’s alphabet, ignoring case.</summary>
        public static StringComparer CurrentCultureIgnoreCase { get; }
        /// <summary>Compares by an alphabet that is the same everywhere.</summary>
        public static StringComparer InvariantCulture { get; }
        /// <summary>Compares by an alphabet that is the same everywhere, ignoring case.</summary>
        public static StringComparer InvariantCultureIgnoreCase { get; }
        /// <summary>Gives a comparer that follows a culture’s alphabet.</summary>
        public static StringComparer Create(CultureInfo culture, bool ignoreCase);
        /// <summary>Gives the comparer that stands for a StringComparison.</summary>
        public static StringComparer FromComparison(StringComparison comparisonType);
        /// <summary>Gives a negative number if x comes first, 0 for a tie, and a positive number if y comes first.</summary>
        public int Compare(string x, string y);
        /// <summary>Tells whether two strings count as equal.</summary>
        [Name("AreEqual")] public bool Equals(string x, string y);
        /// <summary>Gives a number that is the same for strings that count as equal.</summary>
        [Name("HashOf")] public int GetHashCode(string obj);
    }
}

namespace System.Globalization
{
    public partial class CultureInfo
    {
        /// <summary>Its rules for upper and lower case.</summary>
        public TextInfo TextInfo { get; }
    }

    /// <summary>A culture’s rules for upper and lower case.</summary>
    public sealed class TextInfo
    {
        /// <summary>The name of the culture.</summary>
        public string CultureName { get; }
        /// <summary>Gives the text in upper case.</summary>
        public string ToUpper(string str);
        /// <summary>Gives the text in lower case.</summary>
        public string ToLower(string str);
        /// <summary>Gives each word a capital first letter. A word that is all in capitals stays so.</summary>
        public string ToTitleCase(string str);
    }

    /// <summary>The kinds of character in Unicode.</summary>
    public enum UnicodeCategory
    {
        UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter,
        NonSpacingMark, SpacingCombiningMark, EnclosingMark, DecimalDigitNumber, LetterNumber, OtherNumber,
        SpaceSeparator, LineSeparator, ParagraphSeparator, Control, Format, Surrogate, PrivateUse,
        ConnectorPunctuation, DashPunctuation, OpenPunctuation, ClosePunctuation,
        InitialQuotePunctuation, FinalQuotePunctuation, OtherPunctuation,
        MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol, OtherNotAssigned,
    }
}
