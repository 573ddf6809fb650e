// Children, descendants and ancestors
//
// elements() looks one level down, descendants() all the way,
// and ancestors() back up, nearest first.

const disk = XElement.parse(`
  <folder name="home">
    <file name="todo.txt" size="2"/>
    <folder name="photos">
      <file name="cat.jpg" size="340"/>
      <file name="dog.jpg" size="410"/>
    </folder>
  </folder>`);

disk.elements('file').count().dump('Files at the top');

// The axes work on a whole sequence of elements too.
disk.descendants('file').attributes('size')
  .sum(size => size.toNumber())
  .dump('Size of all files');

disk.descendants('file')
  .select(file => file.ancestorsAndSelf().reverse())
  .select(steps => steps.attributes('name').select(a => a.value))
  .select(names => names.toArray().join('/'))
  .dump('Paths');

// Try: find the folder of the largest file, with maxBy and parent.
