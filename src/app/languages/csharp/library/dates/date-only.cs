using System.Globalization;

namespace System
{
    /// <summary>A date with no time of day.</summary>
    public readonly struct DateOnly : IComparable, IComparable<DateOnly>, IEquatable<DateOnly>, IFormattable
    {
        /// <summary>Creates a date.</summary>
        public DateOnly(int year, int month, int day);
        /// <summary>The year, from 1 to 9999.</summary>
        public int Year { get; }
        /// <summary>The month, from 1 to 12.</summary>
        public int Month { get; }
        /// <summary>The day of the month, from 1 to 31.</summary>
        public int Day { get; }
        /// <summary>The day of the week.</summary>
        public DayOfWeek DayOfWeek { get; }
        /// <summary>The day of the year, from 1 to 366.</summary>
        public int DayOfYear { get; }
        /// <summary>The number of days since the year 1 began. Subtract two to count the days between dates.</summary>
        public int DayNumber { get; }
        /// <summary>Gives a new date that many years later. This one does not change.</summary>
        public DateOnly AddYears(int value);
        /// <summary>Gives a new date that many months later. This one does not change.</summary>
        public DateOnly AddMonths(int value);
        /// <summary>Gives a new date that many days later. This one does not change.</summary>
        public DateOnly AddDays(int value);
        /// <summary>Gives the date of a DateTime.</summary>
        public static DateOnly FromDateTime(DateTime dateTime);
        /// <summary>Gives the date that many days after the year 1 began.</summary>
        public static DateOnly FromDayNumber(int dayNumber);
        /// <summary>Gives this date at a time of day.</summary>
        public DateTime ToDateTime(TimeOnly time);
        public DateTime ToDateTime(TimeOnly time, DateTimeKind kind);
        /// <summary>Gives the year, month and day.</summary>
        public void Deconstruct(out int year, out int month, out int day);
        /// <summary>Gives the date as digits, in the current culture.</summary>
        public string ToShortDateString();
        /// <summary>Gives the date in words, in the current culture.</summary>
        public string ToLongDateString();
        /// <summary>Gives -1, 0 or 1 as this date is less than, equal to or greater than another.</summary>
        public int CompareTo(DateOnly value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether this date equals another.</summary>
        [Name("EqualsTyped")] public bool Equals(DateOnly value);
        /// <summary>Gives it as text, in a standard or custom format.</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        public string ToString(IFormatProvider provider);
        public static bool operator ==(DateOnly left, DateOnly right);
        public static bool operator !=(DateOnly left, DateOnly right);
        public static bool operator <(DateOnly left, DateOnly right);
        public static bool operator <=(DateOnly left, DateOnly right);
        public static bool operator >(DateOnly left, DateOnly right);
        public static bool operator >=(DateOnly left, DateOnly right);
        /// <summary>The least possible value.</summary>
        public static DateOnly MinValue { get; }
        /// <summary>The greatest possible value.</summary>
        public static DateOnly MaxValue { get; }
        /// <summary>Reads text in any of the usual spellings. It throws FormatException if it cannot.</summary>
        public static DateOnly Parse(string s);
        public static DateOnly Parse(string s, IFormatProvider provider);
        public static DateOnly Parse(string s, IFormatProvider provider, DateTimeStyles style);
        /// <summary>Reads text in any of the usual spellings, and tells whether it could.</summary>
        public static bool TryParse(string s, out DateOnly result);
        public static bool TryParse(string s, IFormatProvider provider, out DateOnly result);
        public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles style, out DateOnly result);
        /// <summary>Reads text that has exactly the given format. It throws FormatException if it cannot.</summary>
        public static DateOnly ParseExact(string s, string format, IFormatProvider provider);
        public static DateOnly ParseExact(string s, string format);
        public static DateOnly ParseExact(string s, string[] formats);
        public static DateOnly ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style);
        public static DateOnly ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style);
        /// <summary>Reads text that has exactly the given format, and tells whether it could.</summary>
        public static bool TryParseExact(string s, string format, out DateOnly result);
        public static bool TryParseExact(string s, string[] formats, out DateOnly result);
        public static bool TryParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style, out DateOnly result);
        public static bool TryParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out DateOnly result);
    }
}
