// Children, descendants and ancestors
//
// Elements() looks one level down, Descendants() all the way,
// and Ancestors() back up, nearest first.

using System.Xml.Linq;

var disk = XElement.Parse("""
    <folder name="home">
      <file name="todo.txt" size="2"/>
      <folder name="photos">
        <file name="cat.jpg" size="340"/>
        <file name="dog.jpg" size="410"/>
      </folder>
    </folder>
    """);

disk.Elements("file").Count().Dump("Files at the top");

// The axes work on a whole sequence of elements too.
disk.Descendants("file").Attributes("size")
    .Sum(size => (int)size)
    .Dump("Size of all files");

disk.Descendants("file")
    .Select(file => file.AncestorsAndSelf().Reverse())
    .Select(steps => steps.Attributes("name").Select(a => a.Value))
    .Select(names => string.Join("/", names))
    .Dump("Paths");

// Try: find the folder of the largest file, with MaxBy and Parent.
