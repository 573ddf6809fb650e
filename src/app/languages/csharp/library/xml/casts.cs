namespace System.Xml.Linq
{
    public partial class XElement
    {
        /// <summary>Reads its text as a value. A cast to string or to a nullable type gives null for null.</summary>
        [Name("ToText")] public static explicit operator string(XElement element);
        [Name("ToBoolean")] public static explicit operator bool(XElement element);
        [Name("ToBooleanOrNull")] public static explicit operator bool?(XElement element);
        [Name("ToInt32")] public static explicit operator int(XElement element);
        [Name("ToInt32OrNull")] public static explicit operator int?(XElement element);
        [Name("ToUInt32")] public static explicit operator uint(XElement element);
        [Name("ToUInt32OrNull")] public static explicit operator uint?(XElement element);
        [Name("ToInt64")] public static explicit operator long(XElement element);
        [Name("ToInt64OrNull")] public static explicit operator long?(XElement element);
        [Name("ToUInt64")] public static explicit operator ulong(XElement element);
        [Name("ToUInt64OrNull")] public static explicit operator ulong?(XElement element);
        [Name("ToSingle")] public static explicit operator float(XElement element);
        [Name("ToSingleOrNull")] public static explicit operator float?(XElement element);
        [Name("ToDouble")] public static explicit operator double(XElement element);
        [Name("ToDoubleOrNull")] public static explicit operator double?(XElement element);
        [Name("ToDecimal")] public static explicit operator decimal(XElement element);
        [Name("ToDecimalOrNull")] public static explicit operator decimal?(XElement element);
        [Name("ToDateTime")] public static explicit operator DateTime(XElement element);
        [Name("ToDateTimeOrNull")] public static explicit operator DateTime?(XElement element);
        [Name("ToDateTimeOffset")] public static explicit operator DateTimeOffset(XElement element);
        [Name("ToDateTimeOffsetOrNull")] public static explicit operator DateTimeOffset?(XElement element);
        [Name("ToTimeSpan")] public static explicit operator TimeSpan(XElement element);
        [Name("ToTimeSpanOrNull")] public static explicit operator TimeSpan?(XElement element);
        [Name("ToGuid")] public static explicit operator Guid(XElement element);
        [Name("ToGuidOrNull")] public static explicit operator Guid?(XElement element);
    }

    public partial class XAttribute
    {
        /// <summary>Reads its text as a value. A cast to string or to a nullable type gives null for null.</summary>
        [Name("ToText")] public static explicit operator string(XAttribute attribute);
        [Name("ToBoolean")] public static explicit operator bool(XAttribute attribute);
        [Name("ToBooleanOrNull")] public static explicit operator bool?(XAttribute attribute);
        [Name("ToInt32")] public static explicit operator int(XAttribute attribute);
        [Name("ToInt32OrNull")] public static explicit operator int?(XAttribute attribute);
        [Name("ToUInt32")] public static explicit operator uint(XAttribute attribute);
        [Name("ToUInt32OrNull")] public static explicit operator uint?(XAttribute attribute);
        [Name("ToInt64")] public static explicit operator long(XAttribute attribute);
        [Name("ToInt64OrNull")] public static explicit operator long?(XAttribute attribute);
        [Name("ToUInt64")] public static explicit operator ulong(XAttribute attribute);
        [Name("ToUInt64OrNull")] public static explicit operator ulong?(XAttribute attribute);
        [Name("ToSingle")] public static explicit operator float(XAttribute attribute);
        [Name("ToSingleOrNull")] public static explicit operator float?(XAttribute attribute);
        [Name("ToDouble")] public static explicit operator double(XAttribute attribute);
        [Name("ToDoubleOrNull")] public static explicit operator double?(XAttribute attribute);
        [Name("ToDecimal")] public static explicit operator decimal(XAttribute attribute);
        [Name("ToDecimalOrNull")] public static explicit operator decimal?(XAttribute attribute);
        [Name("ToDateTime")] public static explicit operator DateTime(XAttribute attribute);
        [Name("ToDateTimeOrNull")] public static explicit operator DateTime?(XAttribute attribute);
        [Name("ToDateTimeOffset")] public static explicit operator DateTimeOffset(XAttribute attribute);
        [Name("ToDateTimeOffsetOrNull")] public static explicit operator DateTimeOffset?(XAttribute attribute);
        [Name("ToTimeSpan")] public static explicit operator TimeSpan(XAttribute attribute);
        [Name("ToTimeSpanOrNull")] public static explicit operator TimeSpan?(XAttribute attribute);
        [Name("ToGuid")] public static explicit operator Guid(XAttribute attribute);
        [Name("ToGuidOrNull")] public static explicit operator Guid?(XAttribute attribute);
    }
}
