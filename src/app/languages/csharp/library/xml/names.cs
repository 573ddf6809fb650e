namespace System.Xml
{
    /// <summary>The kinds of thing in XML.</summary>
    public enum XmlNodeType { None, Element, Attribute, Text, CDATA, EntityReference, Entity, ProcessingInstruction, Comment, Document, DocumentType, DocumentFragment, Notation, Whitespace, SignificantWhitespace, EndElement, EndEntity, XmlDeclaration }

    /// <summary>Text is not well-formed XML, or a name is not valid.</summary>
    [Pack("xml")] public class XmlException : SystemException
    {
        public XmlException();
        public XmlException(string message);
        public XmlException(string message, Exception innerException);
        /// <summary>The line of the fault, from 1.</summary>
        public int LineNumber { get; }
        /// <summary>The column of the fault, from 1.</summary>
        public int LinePosition { get; }
    }
}

namespace System.Xml.Linq
{
    /// <summary>The name of an element or an attribute. A string converts to one: "book", or "{urn:shop}book".</summary>
    [Pack("xml")] public sealed class XName : IEquatable<XName>
    {
        /// <summary>The name without its namespace.</summary>
        public string LocalName { get; }
        /// <summary>Its namespace.</summary>
        public XNamespace Namespace { get; }
        /// <summary>The URI of its namespace, or "".</summary>
        public string NamespaceName { get; }
        /// <summary>Gives the one object for a name.</summary>
        public static XName Get(string expandedName);
        [Name("GetIn")] public static XName Get(string localName, string namespaceName);
        public static implicit operator XName(string expandedName);
        public static bool operator ==(XName left, XName right);
        public static bool operator !=(XName left, XName right);
    }

    /// <summary>An XML namespace. A string converts to one, and adding a local name to it gives an XName.</summary>
    [Pack("xml")] public sealed class XNamespace
    {
        /// <summary>Where names without a namespace are.</summary>
        public static XNamespace None { get; }
        /// <summary>The namespace of xml:lang and xml:space.</summary>
        public static XNamespace Xml { get; }
        /// <summary>The namespace of the attributes that declare prefixes.</summary>
        public static XNamespace Xmlns { get; }
        /// <summary>The URI that identifies it.</summary>
        public string NamespaceName { get; }
        /// <summary>Gives the one object for a URI.</summary>
        public static XNamespace Get(string namespaceName);
        /// <summary>Gives the name in this namespace that has this local name.</summary>
        public XName GetName(string localName);
        public static implicit operator XNamespace(string namespaceName);
        public static XName operator +(XNamespace ns, string localName);
        public static bool operator ==(XNamespace left, XNamespace right);
        public static bool operator !=(XNamespace left, XNamespace right);
    }

    /// <summary>How XML is read.</summary>
    [Flags] public enum LoadOptions { None = 0, PreserveWhitespace = 1, SetBaseUri = 2, SetLineInfo = 4 }

    /// <summary>How XML is written.</summary>
    [Flags] public enum SaveOptions { None = 0, DisableFormatting = 1, OmitDuplicateNamespaces = 2 }
}
