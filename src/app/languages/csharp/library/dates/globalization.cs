namespace System.Globalization
{
    /// <summary>Says what parsing a date allows, and what it takes the time zone to be.</summary>
    [Flags]
    public enum DateTimeStyles
    {
        None = 0,
        AllowLeadingWhite = 1,
        AllowTrailingWhite = 2,
        AllowInnerWhite = 4,
        AllowWhiteSpaces = 7,
        NoCurrentDateDefault = 8,
        AdjustToUniversal = 16,
        AssumeLocal = 32,
        AssumeUniversal = 64,
        RoundtripKind = 128,
    }

    public partial class CultureInfo
    {
        /// <summary>How this culture writes dates and times.</summary>
        public DateTimeFormatInfo DateTimeFormat { get; }
    }

    /// <summary>How a culture writes dates and times.</summary>
    public sealed class DateTimeFormatInfo : IFormatProvider
    {
        /// <summary>That of the current culture.</summary>
        public static DateTimeFormatInfo CurrentInfo { get; }
        /// <summary>That of the invariant culture.</summary>
        public static DateTimeFormatInfo InvariantInfo { get; }
        /// <summary>The names of the months. A thirteenth is empty.</summary>
        public string[] MonthNames { get; }
        /// <summary>The short names of the months. A thirteenth is empty.</summary>
        public string[] AbbreviatedMonthNames { get; }
        /// <summary>The names of the days, from Sunday.</summary>
        public string[] DayNames { get; }
        /// <summary>The short names of the days, from Sunday.</summary>
        public string[] AbbreviatedDayNames { get; }
        /// <summary>The day on which a week starts.</summary>
        public DayOfWeek FirstDayOfWeek { get; }
        /// <summary>The custom format that "d" stands for.</summary>
        public string ShortDatePattern { get; }
        /// <summary>The custom format that "D" stands for.</summary>
        public string LongDatePattern { get; }
        /// <summary>The custom format that "t" stands for.</summary>
        public string ShortTimePattern { get; }
        /// <summary>The custom format that "T" stands for.</summary>
        public string LongTimePattern { get; }
        /// <summary>The custom format that "F" stands for.</summary>
        public string FullDateTimePattern { get; }
        /// <summary>Gives the name of a month, counted from 1.</summary>
        public string GetMonthName(int month);
        /// <summary>Gives the short name of a month, counted from 1.</summary>
        public string GetAbbreviatedMonthName(int month);
        /// <summary>Gives the name of a day.</summary>
        public string GetDayName(DayOfWeek dayofweek);
        /// <summary>Gives the short name of a day.</summary>
        public string GetAbbreviatedDayName(DayOfWeek dayofweek);
    }

    /// <summary>Weeks as ISO 8601 counts them: from Monday, with 4 January in the first.</summary>
    public static class ISOWeek
    {
        /// <summary>Gives the number of a date's week, from 1 to 53.</summary>
        public static int GetWeekOfYear(DateTime date);
        /// <summary>Gives the year that a date's week belongs to.</summary>
        public static int GetYear(DateTime date);
    }
}
