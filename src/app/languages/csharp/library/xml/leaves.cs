namespace System.Xml.Linq
{
    /// <summary>Text inside an element. A string given as content becomes one.</summary>
    [Pack("xml")] public class XText : XNode
    {
        [Static] public XText(string value);
        /// <summary>Its text, without escapes.</summary>
        public string Value { get; set; }
    }

    /// <summary>Text that is written without escapes, in a CDATA section.</summary>
    [Pack("xml")] public class XCData : XText
    {
        [Static] public XCData(string value);
    }

    /// <summary>A comment.</summary>
    [Pack("xml")] public class XComment : XNode
    {
        [Static] public XComment(string value);
        /// <summary>Its text.</summary>
        public string Value { get; set; }
    }

    /// <summary>A processing instruction, such as the one that names a style sheet.</summary>
    [Pack("xml")] public class XProcessingInstruction : XNode
    {
        [Static] public XProcessingInstruction(string target, string data);
        /// <summary>The name at its start.</summary>
        public string Target { get; }
        /// <summary>The text after the target.</summary>
        public string Data { get; set; }
    }

    /// <summary>A document’s DOCTYPE. What it refers to is never fetched.</summary>
    [Pack("xml")] public class XDocumentType : XNode
    {
        [Static] public XDocumentType(string name, string publicId, string systemId, string internalSubset);
        /// <summary>The name of the root element.</summary>
        public string Name { get; }
    }

    /// <summary>The line at the start of a document that gives its version and encoding.</summary>
    [Pack("xml")] public class XDeclaration
    {
        [Static] public XDeclaration(string version, string encoding, string standalone);
        /// <summary>The version of XML, usually "1.0".</summary>
        public string Version { get; set; }
        /// <summary>The name of the encoding, or null.</summary>
        public string Encoding { get; set; }
        /// <summary>"yes", "no" or null.</summary>
        public string Standalone { get; set; }
    }
}
