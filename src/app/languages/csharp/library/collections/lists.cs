namespace System.Collections.Generic
{
    /// <summary>A list that grows as elements are added.</summary>
    public partial class List<T> : IList
    {
        /// <summary>Creates a list.</summary>
        public List();
        public List(int capacity);
        public List(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Removes the first equal element, and tells whether there was one.</summary>
        public bool Remove(T item);
        public void CopyTo(T[] array);
        /// <summary>The element at a position, counted from 0.</summary>
        public T this[int index] { get; set; }
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        public int IndexOf(T item);
        /// <summary>Puts an element at a position, and moves the later ones up.</summary>
        public void Insert(int index, T item);
        /// <summary>Removes the element at a position.</summary>
        public void RemoveAt(int index);
        public int IndexOf(T item, int index);
        public int IndexOf(T item, int index, int count);
        /// <summary>Gives the position of the last equal element, or -1.</summary>
        public int LastIndexOf(T item);
        /// <summary>How many elements fit before the list must grow.</summary>
        public int Capacity { get; set; }
        /// <summary>Makes room for that many elements.</summary>
        public int EnsureCapacity(int capacity);
        /// <summary>Gives up the room that is not used.</summary>
        public void TrimExcess();
        /// <summary>Adds an element at the end.</summary>
        public void Add(T item);
        /// <summary>Adds all elements of a sequence at the end.</summary>
        public void AddRange(IEnumerable<T> collection);
        /// <summary>Puts all elements of a sequence at a position.</summary>
        public void InsertRange(int index, IEnumerable<T> collection);
        /// <summary>Removes a number of elements, from a position on.</summary>
        public void RemoveRange(int index, int count);
        /// <summary>Removes the elements that match, and tells how many there were.</summary>
        public int RemoveAll(Predicate<T> match);
        /// <summary>Tells whether any element matches.</summary>
        public bool Exists(Predicate<T> match);
        /// <summary>Gives the first element that matches, or the default.</summary>
        public T Find(Predicate<T> match);
        /// <summary>Gives the last element that matches, or the default.</summary>
        public T FindLast(Predicate<T> match);
        /// <summary>Gives all elements that match.</summary>
        public List<T> FindAll(Predicate<T> match);
        /// <summary>Gives the position of the first element that matches, or -1.</summary>
        public int FindIndex(Predicate<T> match);
        /// <summary>Gives the position of the last element that matches, or -1.</summary>
        public int FindLastIndex(Predicate<T> match);
        /// <summary>Tells whether every element matches.</summary>
        public bool TrueForAll(Predicate<T> match);
        [Name("FindIndexFrom")] public int FindIndex(int startIndex, Predicate<T> match);
        /// <summary>Calls a function for each element.</summary>
        public void ForEach(Action<T> action);
        /// <summary>Makes a new list of what a function gives for each element.</summary>
        public List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter);
        /// <summary>Copies a part into a new list.</summary>
        public List<T> GetRange(int index, int count);
        /// <summary>Copies a part into a new list.</summary>
        [Name("GetRange")] public List<T> Slice(int start, int length);
        /// <summary>Reverses the list itself, and returns nothing. For a reversed query, use AsEnumerable().Reverse().</summary>
        public void Reverse();
        public void Reverse(int index, int count);
        /// <summary>Sorts the list itself. Unlike OrderBy, it may reorder ties.</summary>
        public void Sort();
        public void Sort(Comparison<T> comparison);
        public void Sort(IComparer<T> comparer);
        [Name("SortRange")] public void Sort(int index, int count, IComparer<T> comparer);
        /// <summary>Finds an element in a sorted list. A negative result means that it is absent.</summary>
        public int BinarySearch(T item);
        public int BinarySearch(T item, IComparer<T> comparer);
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Gives a view of the list that refuses changes.</summary>
        public System.Collections.ObjectModel.ReadOnlyCollection<T> AsReadOnly();
    }

    /// <summary>A list of nodes, each linked to its neighbours.</summary>
    public class LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>
    {
        /// <summary>Creates a linked list.</summary>
        public LinkedList();
        public LinkedList(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Removes the first equal element, and tells whether there was one.</summary>
        public bool Remove(T item);
        [Name("RemoveNode")] public void Remove(LinkedListNode<T> node);
        /// <summary>The first node, or null.</summary>
        public LinkedListNode<T> First { get; }
        /// <summary>The last node, or null.</summary>
        public LinkedListNode<T> Last { get; }
        /// <summary>Adds at the start.</summary>
        public LinkedListNode<T> AddFirst(T value);
        [Name("AddFirstNode")] public void AddFirst(LinkedListNode<T> node);
        /// <summary>Adds at the end.</summary>
        [Name("Add")] public LinkedListNode<T> AddLast(T value);
        [Name("AddLastNode")] public void AddLast(LinkedListNode<T> node);
        /// <summary>Adds a value before a node.</summary>
        public LinkedListNode<T> AddBefore(LinkedListNode<T> node, T value);
        /// <summary>Adds a value after a node.</summary>
        public LinkedListNode<T> AddAfter(LinkedListNode<T> node, T value);
        /// <summary>Gives the first node with that value, or null.</summary>
        public LinkedListNode<T> Find(T value);
        /// <summary>Gives the last node with that value, or null.</summary>
        public LinkedListNode<T> FindLast(T value);
        /// <summary>Removes the first node.</summary>
        public void RemoveFirst();
        /// <summary>Removes the last node.</summary>
        public void RemoveLast();
    }

    /// <summary>A place in a linked list.</summary>
    public sealed class LinkedListNode<T>
    {
        /// <summary>Creates a node that is in no list.</summary>
        public LinkedListNode(T value);
        /// <summary>What the node holds.</summary>
        public T Value { get; set; }
        /// <summary>The next node, or null.</summary>
        public LinkedListNode<T> Next { get; }
        /// <summary>The previous node, or null.</summary>
        public LinkedListNode<T> Previous { get; }
        /// <summary>The list that the node is in, or null.</summary>
        public LinkedList<T> List { get; }
    }
}

namespace System.Collections.ObjectModel
{
    /// <summary>A list to derive your own from.</summary>
    public class Collection<T> : IList<T>, IReadOnlyList<T>
    {
        /// <summary>Creates a collection.</summary>
        public Collection();
        public Collection(IList<T> list);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Removes the first equal element, and tells whether there was one.</summary>
        public bool Remove(T item);
        /// <summary>Adds an element.</summary>
        public void Add(T item);
        /// <summary>The element at a position, counted from 0.</summary>
        public T this[int index] { get; set; }
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        public int IndexOf(T item);
        /// <summary>Puts an element at a position, and moves the later ones up.</summary>
        public void Insert(int index, T item);
        /// <summary>Removes the element at a position.</summary>
        public void RemoveAt(int index);
        /// <summary>The list that holds the elements.</summary>
        protected IList<T> Items { get; }
        /// <summary>Every addition comes through here.</summary>
        protected virtual void InsertItem(int index, T item);
        /// <summary>Every replacement comes through here.</summary>
        protected virtual void SetItem(int index, T item);
        /// <summary>Every removal comes through here.</summary>
        protected virtual void RemoveItem(int index);
        /// <summary>Clear comes through here.</summary>
        protected virtual void ClearItems();
    }

    /// <summary>A view of a list that refuses changes.</summary>
    public class ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>
    {
        /// <summary>Wraps a list, without copying it.</summary>
        public ReadOnlyCollection(IList<T> list);
        /// <summary>The element at a position, counted from 0.</summary>
        public T this[int index] { get; }
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        public int IndexOf(T item);
    }

    /// <summary>A list for user interfaces.</summary>
    public class ObservableCollection<T> : Collection<T>
    {
        /// <summary>Creates a collection.</summary>
        public ObservableCollection();
        public ObservableCollection(IEnumerable<T> collection);
    }
}
