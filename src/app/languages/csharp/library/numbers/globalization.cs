namespace System
{
    /// <summary>A source of the rules for writing numbers and dates, such as a culture.</summary>
    public partial interface IFormatProvider { }
}

namespace System.Globalization
{
    /// <summary>How a language and country write numbers and dates, and sort text.</summary>
    public partial class CultureInfo : IFormatProvider, ICloneable
    {
        /// <summary>Creates the culture of a name such as "de-DE".</summary>
        public CultureInfo(string name);
        public CultureInfo(string name, bool useUserOverride);
        /// <summary>The culture of no country, for text that programs read.</summary>
        public static CultureInfo InvariantCulture { get; }
        /// <summary>The culture that formats and parses when none is given. It starts as en-US.</summary>
        public static CultureInfo CurrentCulture { get; set; }
        /// <summary>The culture whose language messages should have.</summary>
        public static CultureInfo CurrentUICulture { get; set; }
        /// <summary>The current culture, unless one has been set.</summary>
        public static CultureInfo DefaultThreadCurrentCulture { get; set; }
        /// <summary>The culture for messages, unless one has been set.</summary>
        public static CultureInfo DefaultThreadCurrentUICulture { get; set; }
        /// <summary>Gives the culture of a name, which cannot be changed.</summary>
        public static CultureInfo GetCultureInfo(string name);
        /// <summary>Creates the culture of a name such as "de-DE".</summary>
        public static CultureInfo CreateSpecificCulture(string name);
        /// <summary>The name, such as "en-US".</summary>
        public string Name { get; }
        /// <summary>The language and country, in English.</summary>
        public string EnglishName { get; }
        /// <summary>The language and country, in that language.</summary>
        public string NativeName { get; }
        /// <summary>The language, such as "en".</summary>
        public string TwoLetterISOLanguageName { get; }
        /// <summary>How the culture writes numbers.</summary>
        public NumberFormatInfo NumberFormat { get; set; }
        /// <summary>Whether its formats cannot be changed.</summary>
        public bool IsReadOnly { get; }
        /// <summary>Gives a copy that can be changed.</summary>
        public object Clone();
    }

    /// <summary>The symbols and layouts with which numbers are written.</summary>
    public sealed class NumberFormatInfo : IFormatProvider, ICloneable
    {
        /// <summary>Creates settings that start as those of the invariant culture.</summary>
        public NumberFormatInfo();
        /// <summary>The settings of the invariant culture.</summary>
        public static NumberFormatInfo InvariantInfo { get; }
        /// <summary>The settings of the current culture.</summary>
        public static NumberFormatInfo CurrentInfo { get; }
        /// <summary>What stands before the fraction of a number.</summary>
        public string NumberDecimalSeparator { get; set; }
        /// <summary>What stands between the thousands of a number.</summary>
        public string NumberGroupSeparator { get; set; }
        /// <summary>How many places a number has when its format does not say.</summary>
        public int NumberDecimalDigits { get; set; }
        /// <summary>Chooses how a number is laid out when it is negative.</summary>
        public int NumberNegativePattern { get; set; }
        /// <summary>What stands before the fraction of an amount of money.</summary>
        public string CurrencyDecimalSeparator { get; set; }
        /// <summary>What stands between the thousands of an amount of money.</summary>
        public string CurrencyGroupSeparator { get; set; }
        /// <summary>How many places an amount of money has when its format does not say.</summary>
        public int CurrencyDecimalDigits { get; set; }
        /// <summary>Chooses how an amount of money is laid out when it is negative.</summary>
        public int CurrencyNegativePattern { get; set; }
        /// <summary>Chooses where the symbol of an amount of money stands.</summary>
        public int CurrencyPositivePattern { get; set; }
        /// <summary>The symbol of an amount of money.</summary>
        public string CurrencySymbol { get; set; }
        /// <summary>What stands before the fraction of a percentage.</summary>
        public string PercentDecimalSeparator { get; set; }
        /// <summary>What stands between the thousands of a percentage.</summary>
        public string PercentGroupSeparator { get; set; }
        /// <summary>How many places a percentage has when its format does not say.</summary>
        public int PercentDecimalDigits { get; set; }
        /// <summary>Chooses how a percentage is laid out when it is negative.</summary>
        public int PercentNegativePattern { get; set; }
        /// <summary>Chooses where the symbol of a percentage stands.</summary>
        public int PercentPositivePattern { get; set; }
        /// <summary>The symbol of a percentage.</summary>
        public string PercentSymbol { get; set; }
        /// <summary>The minus sign.</summary>
        public string NegativeSign { get; set; }
        /// <summary>The plus sign.</summary>
        public string PositiveSign { get; set; }
        /// <summary>The text of NaN.</summary>
        public string NaNSymbol { get; set; }
        /// <summary>The text of infinity.</summary>
        public string PositiveInfinitySymbol { get; set; }
        /// <summary>The text of minus infinity.</summary>
        public string NegativeInfinitySymbol { get; set; }
        /// <summary>Gives a copy that can be changed.</summary>
        public object Clone();
    }

    /// <summary>What Parse accepts beside digits.</summary>
    [Flags]
    public enum NumberStyles
    {
        /// <summary>Digits only.</summary>
        None = 0,
        /// <summary>Spaces before the number.</summary>
        AllowLeadingWhite = 1,
        /// <summary>Spaces after the number.</summary>
        AllowTrailingWhite = 2,
        /// <summary>A sign before the number.</summary>
        AllowLeadingSign = 4,
        /// <summary>A sign after the number.</summary>
        AllowTrailingSign = 8,
        /// <summary>Brackets that make the number negative.</summary>
        AllowParentheses = 16,
        /// <summary>A fraction.</summary>
        AllowDecimalPoint = 32,
        /// <summary>Separators between groups of digits.</summary>
        AllowThousands = 64,
        /// <summary>An exponent, as in 1e6.</summary>
        AllowExponent = 128,
        /// <summary>The culture's currency symbol.</summary>
        AllowCurrencySymbol = 256,
        /// <summary>Hexadecimal digits, with no 0x.</summary>
        AllowHexSpecifier = 512,
        /// <summary>Binary digits, with no 0b.</summary>
        AllowBinarySpecifier = 1024,
        /// <summary>Spaces and a leading sign.</summary>
        Integer = 7,
        /// <summary>Spaces and hexadecimal digits.</summary>
        HexNumber = 515,
        /// <summary>Spaces and binary digits.</summary>
        BinaryNumber = 1027,
        /// <summary>Spaces, a sign, separators and a fraction.</summary>
        Number = 111,
        /// <summary>Spaces, a leading sign, a fraction and an exponent.</summary>
        Float = 167,
        /// <summary>All but an exponent and other bases.</summary>
        Currency = 383,
        /// <summary>All but other bases.</summary>
        Any = 511,
    }
}
