using System.IO;

namespace System.Xml.Linq
{
    /// <summary>A node or an attribute.</summary>
    [Pack("xml")] public abstract class XObject
    {
        /// <summary>The element that holds it. A root element has none.</summary>
        public XElement Parent { get; }
        /// <summary>The document that it is part of, or null.</summary>
        public XDocument Document { get; }
        /// <summary>What kind of thing it is.</summary>
        public XmlNodeType NodeType { get; }
    }

    /// <summary>An element, a text, a comment, a processing instruction, a document or its type.</summary>
    [Pack("xml")] public abstract class XNode : XObject
    {
        /// <summary>The sibling after it, or null.</summary>
        public XNode NextNode { get; }
        /// <summary>The sibling before it, or null.</summary>
        public XNode PreviousNode { get; }
        /// <summary>Whether two trees have the same names, attributes and content. == compares identity.</summary>
        public static bool DeepEquals(XNode n1, XNode n2);
        /// <summary>The elements around it, nearest first. Lazy.</summary>
        public IEnumerable<XElement> Ancestors();
        public IEnumerable<XElement> Ancestors(XName name);
        /// <summary>The sibling elements after it. Lazy.</summary>
        public IEnumerable<XElement> ElementsAfterSelf();
        public IEnumerable<XElement> ElementsAfterSelf(XName name);
        /// <summary>The sibling elements before it, in document order. Lazy.</summary>
        public IEnumerable<XElement> ElementsBeforeSelf();
        public IEnumerable<XElement> ElementsBeforeSelf(XName name);
        /// <summary>The siblings after it. Lazy.</summary>
        public IEnumerable<XNode> NodesAfterSelf();
        /// <summary>The siblings before it, in document order. Lazy.</summary>
        public IEnumerable<XNode> NodesBeforeSelf();
        /// <summary>Inserts content right after it.</summary>
        public void AddAfterSelf(object content);
        public void AddAfterSelf(params object[] content);
        /// <summary>Inserts content right before it.</summary>
        public void AddBeforeSelf(object content);
        public void AddBeforeSelf(params object[] content);
        /// <summary>Puts content in its place.</summary>
        public void ReplaceWith(object content);
        public void ReplaceWith(params object[] content);
        /// <summary>Takes it out of its parent. To remove several, call Remove on the query that finds them.</summary>
        public void Remove();
        /// <summary>Gives its XML, indented unless the options say otherwise.</summary>
        public string ToString(SaveOptions options);
    }

    /// <summary>A node that holds other nodes: an element or a document.</summary>
    [Pack("xml")] public abstract class XContainer : XNode
    {
        /// <summary>Its first child node, or null.</summary>
        public XNode FirstNode { get; }
        /// <summary>Its last child node, or null.</summary>
        public XNode LastNode { get; }
        /// <summary>Its first child element of this name, or null.</summary>
        public XElement Element(XName name);
        /// <summary>Its child elements; only those of this name, if one is given. Lazy.</summary>
        public IEnumerable<XElement> Elements();
        public IEnumerable<XElement> Elements(XName name);
        /// <summary>The elements inside it at any depth, in document order. Lazy.</summary>
        public IEnumerable<XElement> Descendants();
        public IEnumerable<XElement> Descendants(XName name);
        /// <summary>Its children of every kind: elements, text, comments. Lazy.</summary>
        public IEnumerable<XNode> Nodes();
        /// <summary>The nodes inside it at any depth, in document order. Lazy.</summary>
        public IEnumerable<XNode> DescendantNodes();
        /// <summary>Appends content. A node that already has a parent is copied.</summary>
        public void Add(object content);
        public void Add(params object[] content);
        /// <summary>Inserts content before its first node.</summary>
        public void AddFirst(object content);
        public void AddFirst(params object[] content);
        /// <summary>Replaces its child nodes with content.</summary>
        public void ReplaceNodes(object content);
        public void ReplaceNodes(params object[] content);
        /// <summary>Removes its child nodes. An element keeps its attributes.</summary>
        public void RemoveNodes();
    }

    /// <summary>An XML element. Its content may be text, values, attributes, other nodes, and queries of those.</summary>
    [Pack("xml")] public partial class XElement : XContainer
    {
        /// <summary>Creates an element with content, or a deep copy of another.</summary>
        [Static] public XElement(XName name);
        [Static] public XElement(XName name, object content);
        [Static] public XElement(XName name, params object[] content);
        [Static, Name("copy")] public XElement(XElement other);
        /// <summary>A sequence with no elements.</summary>
        public static IEnumerable<XElement> EmptySequence { get; }
        /// <summary>Reads XML text and gives its root element.</summary>
        public static XElement Parse(string text);
        public static XElement Parse(string text, LoadOptions options);
        /// <summary>Reads XML from a file of the Data panel or a reader, and gives its root element.</summary>
        [Pack("files")] public static XElement Load(string uri);
        [Pack("files")] public static XElement Load(string uri, LoadOptions options);
        [Name("LoadStream")] public static XElement Load(Stream stream);
        [Name("LoadStream")] public static XElement Load(Stream stream, LoadOptions options);
        [Name("Read")] public static XElement Load(TextReader textReader);
        [Name("Read")] public static XElement Load(TextReader textReader, LoadOptions options);
        /// <summary>Writes its XML, after a declaration.</summary>
        [Pack("files")] public void Save(string fileName);
        [Pack("files")] public void Save(string fileName, SaveOptions options);
        [Name("SaveStream")] public void Save(Stream stream);
        [Name("SaveStream")] public void Save(Stream stream, SaveOptions options);
        [Name("Write")] public void Save(TextWriter textWriter);
        [Name("Write")] public void Save(TextWriter textWriter, SaveOptions options);
        /// <summary>Its name.</summary>
        public XName Name { get; set; }
        /// <summary>All the text inside it, joined. Setting it replaces its child nodes.</summary>
        public string Value { get; set; }
        /// <summary>Whether it has any attribute.</summary>
        public bool HasAttributes { get; }
        /// <summary>Whether it has any child element.</summary>
        public bool HasElements { get; }
        /// <summary>Whether it is written as one tag. One that holds empty text is not.</summary>
        public bool IsEmpty { get; }
        /// <summary>Its first attribute, or null.</summary>
        public XAttribute FirstAttribute { get; }
        /// <summary>Its last attribute, or null.</summary>
        public XAttribute LastAttribute { get; }
        /// <summary>Its attribute of this name, or null.</summary>
        public XAttribute Attribute(XName name);
        /// <summary>Its attributes, namespace declarations included. Lazy.</summary>
        public IEnumerable<XAttribute> Attributes();
        public IEnumerable<XAttribute> Attributes(XName name);
        /// <summary>Itself and the elements around it, nearest first. Lazy.</summary>
        public IEnumerable<XElement> AncestorsAndSelf();
        public IEnumerable<XElement> AncestorsAndSelf(XName name);
        /// <summary>Itself and the elements inside it, in document order. Lazy.</summary>
        public IEnumerable<XElement> DescendantsAndSelf();
        public IEnumerable<XElement> DescendantsAndSelf(XName name);
        /// <summary>Itself and the nodes inside it, in document order. Lazy.</summary>
        public IEnumerable<XNode> DescendantNodesAndSelf();
        /// <summary>Replaces its child nodes with the text of a value.</summary>
        public void SetValue(object value);
        /// <summary>Sets the value of a child element, adding it if need be. Null removes it.</summary>
        public void SetElementValue(XName name, object value);
        /// <summary>Sets the value of an attribute, adding it if need be. Null removes it.</summary>
        public void SetAttributeValue(XName name, object value);
        /// <summary>Removes its attributes.</summary>
        public void RemoveAttributes();
        /// <summary>Removes its attributes and its child nodes.</summary>
        public void RemoveAll();
        /// <summary>Replaces its attributes with content.</summary>
        public void ReplaceAttributes(object content);
        public void ReplaceAttributes(params object[] content);
        /// <summary>Replaces its attributes and its child nodes with content.</summary>
        public void ReplaceAll(object content);
        public void ReplaceAll(params object[] content);
        /// <summary>Gives the namespace that xmlns declares on it or around it.</summary>
        public XNamespace GetDefaultNamespace();
        /// <summary>Gives the namespace that a prefix stands for here, or null.</summary>
        public XNamespace GetNamespaceOfPrefix(string prefix);
        /// <summary>Gives a prefix that stands for a namespace here, or null.</summary>
        public string GetPrefixOfNamespace(XNamespace ns);
    }

    /// <summary>A name and a value on an element.</summary>
    [Pack("xml")] public partial class XAttribute : XObject
    {
        /// <summary>Creates an attribute, or a copy of another.</summary>
        [Static] public XAttribute(XName name, object value);
        [Static, Name("copy")] public XAttribute(XAttribute other);
        /// <summary>Its name.</summary>
        public XName Name { get; }
        /// <summary>Its text.</summary>
        public string Value { get; set; }
        /// <summary>Whether it is xmlns or xmlns:prefix.</summary>
        public bool IsNamespaceDeclaration { get; }
        /// <summary>The attribute after it, or null.</summary>
        public XAttribute NextAttribute { get; }
        /// <summary>The attribute before it, or null.</summary>
        public XAttribute PreviousAttribute { get; }
        /// <summary>Sets its text from a value.</summary>
        public void SetValue(object value);
        /// <summary>Takes it off its element.</summary>
        public void Remove();
    }

    /// <summary>One root element, with the comments and instructions around it. ToString leaves the declaration out.</summary>
    [Pack("xml")] public class XDocument : XContainer
    {
        /// <summary>Creates a document with content, or a deep copy of another.</summary>
        [Static] public XDocument();
        [Static] public XDocument(params object[] content);
        [Static, Name("withDeclaration")] public XDocument(XDeclaration declaration, params object[] content);
        [Static, Name("copy")] public XDocument(XDocument other);
        /// <summary>Reads XML text.</summary>
        public static XDocument Parse(string text);
        public static XDocument Parse(string text, LoadOptions options);
        /// <summary>Reads XML from a file of the Data panel or a reader.</summary>
        [Pack("files")] public static XDocument Load(string uri);
        [Pack("files")] public static XDocument Load(string uri, LoadOptions options);
        [Name("LoadStream")] public static XDocument Load(Stream stream);
        [Name("LoadStream")] public static XDocument Load(Stream stream, LoadOptions options);
        [Name("Read")] public static XDocument Load(TextReader textReader);
        [Name("Read")] public static XDocument Load(TextReader textReader, LoadOptions options);
        /// <summary>Writes its XML, after a declaration.</summary>
        [Pack("files")] public void Save(string fileName);
        [Pack("files")] public void Save(string fileName, SaveOptions options);
        [Name("SaveStream")] public void Save(Stream stream);
        [Name("SaveStream")] public void Save(Stream stream, SaveOptions options);
        [Name("Write")] public void Save(TextWriter textWriter);
        [Name("Write")] public void Save(TextWriter textWriter, SaveOptions options);
        /// <summary>Its one element, or null.</summary>
        public XElement Root { get; }
        /// <summary>Its XML declaration, or null.</summary>
        public XDeclaration Declaration { get; set; }
        /// <summary>Its DOCTYPE, or null.</summary>
        public XDocumentType DocumentType { get; }
    }
}
