namespace System.Collections
{
    /// <summary>A list of objects. Prefer the generic List.</summary>
    public class ArrayList : IList, ICloneable
    {
        /// <summary>Creates a list.</summary>
        public ArrayList();
        public ArrayList(int capacity);
        public ArrayList(ICollection c);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>The element at a position, counted from 0.</summary>
        [Name("ObjectItem")] public object this[int index] { get; set; }
        /// <summary>Adds an element, and gives its position.</summary>
        [Name("AddObject")] public int Add(object value);
        /// <summary>Puts an element at a position, and moves the later ones up.</summary>
        [Name("InsertObject")] public void Insert(int index, object value);
        /// <summary>Tells whether an equal element is there.</summary>
        [Name("ContainsObject")] public bool Contains(object value);
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        [Name("IndexOfObject")] public int IndexOf(object value);
        /// <summary>Removes the first equal element, if there is one.</summary>
        [Name("RemoveObject")] public void Remove(object value);
        /// <summary>Removes the element at a position.</summary>
        public void RemoveAt(int index);
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>How many elements fit before the list must grow.</summary>
        public int Capacity { get; set; }
        /// <summary>Adds all elements of a collection at the end.</summary>
        public void AddRange(ICollection c);
        /// <summary>Puts all elements of a collection at a position.</summary>
        public void InsertRange(int index, ICollection c);
        /// <summary>Removes a number of elements, from a position on.</summary>
        public void RemoveRange(int index, int count);
        /// <summary>Gives the position of the last equal element, or -1.</summary>
        public int LastIndexOf(object value);
        /// <summary>Reverses the list itself.</summary>
        public void Reverse();
        /// <summary>Sorts the list itself.</summary>
        public void Sort();
        [Name("SortObjects")] public void Sort(IComparer comparer);
        /// <summary>Finds an element in a sorted list. A negative result means that it is absent.</summary>
        public int BinarySearch(object value);
        /// <summary>Copies the elements into a new array.</summary>
        public object[] ToArray();
        /// <summary>Makes a copy that shares the elements.</summary>
        public object Clone();
    }

    /// <summary>A queue of objects. Prefer the generic one.</summary>
    public class Queue : ICollection
    {
        /// <summary>Creates one, empty or from a collection.</summary>
        public Queue();
        public Queue(ICollection col);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Enqueue(object obj);
        /// <summary>Removes and gives the oldest element.</summary>
        [Name("Take")] public object Dequeue();
        /// <summary>Gives the oldest element, and leaves it there.</summary>
        public object Peek();
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(object obj);
        /// <summary>Copies the elements into a new array.</summary>
        public object[] ToArray();
    }

    /// <summary>A stack of objects. Prefer the generic one.</summary>
    public class Stack : ICollection
    {
        /// <summary>Creates one, empty or from a collection.</summary>
        public Stack();
        public Stack(ICollection col);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Push(object obj);
        /// <summary>Removes and gives the newest element.</summary>
        [Name("Take")] public object Pop();
        /// <summary>Gives the newest element, and leaves it there.</summary>
        public object Peek();
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(object obj);
        /// <summary>Copies the elements into a new array.</summary>
        public object[] ToArray();
    }

    /// <summary>A dictionary of objects. Prefer Dictionary.</summary>
    public class Hashtable : ICollection
    {
        /// <summary>Creates an empty table.</summary>
        public Hashtable();
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key, or null if it is missing.</summary>
        public object this[object key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] public void Add(object key, object value);
        /// <summary>Removes a key.</summary>
        [Name("RemoveKey")] public void Remove(object key);
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(object key);
        /// <summary>Tells whether the key is there.</summary>
        [Name("ContainsKey")] public bool Contains(object key);
        /// <summary>Tells whether any key has that value.</summary>
        public bool ContainsValue(object value);
        /// <summary>The keys.</summary>
        public ICollection Keys { get; }
        /// <summary>The values.</summary>
        public ICollection Values { get; }
    }

    /// <summary>A sorted dictionary of objects. Prefer the generic one.</summary>
    public class SortedList : ICollection
    {
        /// <summary>Creates an empty list.</summary>
        public SortedList();
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key, or null if it is missing.</summary>
        public object this[object key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] public void Add(object key, object value);
        /// <summary>Removes a key.</summary>
        [Name("RemoveKey")] public void Remove(object key);
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(object key);
        /// <summary>Tells whether the key is there.</summary>
        [Name("ContainsKey")] public bool Contains(object key);
        /// <summary>Tells whether any key has that value.</summary>
        public bool ContainsValue(object value);
        /// <summary>The keys.</summary>
        public ICollection Keys { get; }
        /// <summary>The values.</summary>
        public ICollection Values { get; }
        /// <summary>Gives the key at a position.</summary>
        [Name("GetKeyAtIndex")] public object GetKey(int index);
        /// <summary>Gives the value at a position.</summary>
        [Name("GetValueAtIndex")] public object GetByIndex(int index);
        /// <summary>Gives the position of a key, or -1.</summary>
        public int IndexOfKey(object key);
        /// <summary>Removes the entry at a position.</summary>
        public void RemoveAt(int index);
    }

    /// <summary>An entry of a Hashtable.</summary>
    public struct DictionaryEntry
    {
        /// <summary>Pairs a key with a value.</summary>
        public DictionaryEntry(object key, object value);
        /// <summary>The key.</summary>
        public object Key { get; }
        /// <summary>The value.</summary>
        public object Value { get; }
    }
}
