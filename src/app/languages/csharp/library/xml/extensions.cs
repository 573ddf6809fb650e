namespace System.Xml.Linq
{
    /// <summary>The axes of LINQ to XML, for whole sequences.</summary>
    [Pack("xml")] public static class Extensions
    {
        /// <summary>The child elements of every element. Lazy.</summary>
        public static IEnumerable<XElement> Elements<T>(this IEnumerable<T> source) where T : XContainer;
        public static IEnumerable<XElement> Elements<T>(this IEnumerable<T> source, XName name) where T : XContainer;
        /// <summary>The elements inside every element, at any depth. Lazy.</summary>
        public static IEnumerable<XElement> Descendants<T>(this IEnumerable<T> source) where T : XContainer;
        public static IEnumerable<XElement> Descendants<T>(this IEnumerable<T> source, XName name) where T : XContainer;
        /// <summary>The elements around every node. Lazy.</summary>
        public static IEnumerable<XElement> Ancestors<T>(this IEnumerable<T> source) where T : XNode;
        public static IEnumerable<XElement> Ancestors<T>(this IEnumerable<T> source, XName name) where T : XNode;
        /// <summary>The child nodes of every element. Lazy.</summary>
        public static IEnumerable<XNode> Nodes<T>(this IEnumerable<T> source) where T : XContainer;
        /// <summary>The nodes inside every element, at any depth. Lazy.</summary>
        public static IEnumerable<XNode> DescendantNodes<T>(this IEnumerable<T> source) where T : XContainer;
        /// <summary>Every element and the elements inside it. Lazy.</summary>
        public static IEnumerable<XElement> DescendantsAndSelf(this IEnumerable<XElement> source);
        public static IEnumerable<XElement> DescendantsAndSelf(this IEnumerable<XElement> source, XName name);
        /// <summary>Every element and the nodes inside it. Lazy.</summary>
        public static IEnumerable<XNode> DescendantNodesAndSelf(this IEnumerable<XElement> source);
        /// <summary>Every element and the elements around it. Lazy.</summary>
        public static IEnumerable<XElement> AncestorsAndSelf(this IEnumerable<XElement> source);
        public static IEnumerable<XElement> AncestorsAndSelf(this IEnumerable<XElement> source, XName name);
        /// <summary>The attributes of every element. Lazy.</summary>
        public static IEnumerable<XAttribute> Attributes(this IEnumerable<XElement> source);
        public static IEnumerable<XAttribute> Attributes(this IEnumerable<XElement> source, XName name);
        /// <summary>Runs the query, then takes each node or attribute out of its parent.</summary>
        public static void Remove<T>(this IEnumerable<T> source) where T : XNode;
        [Name("RemoveAttributes")] public static void Remove(this IEnumerable<XAttribute> source);
    }
}
