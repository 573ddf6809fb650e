namespace System.Collections.Generic
{
    /// <summary>A sequence that knows its length.</summary>
    public partial interface IReadOnlyCollection<out T>
    {
        /// <summary>The number of elements.</summary>
        int Count { get; }
    }

    /// <summary>A sequence that can be read by position.</summary>
    public partial interface IReadOnlyList<out T>
    {
        /// <summary>The element at a position, counted from 0.</summary>
        T this[int index] { get; }
    }

    /// <summary>A collection that elements can be added to and removed from.</summary>
    public partial interface ICollection<T>
    {
        /// <summary>The number of elements.</summary>
        int Count { get; }
        /// <summary>Removes all elements.</summary>
        void Clear();
        /// <summary>Tells whether an equal element is there.</summary>
        bool Contains(T item);
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        void CopyTo(T[] array, int arrayIndex);
        /// <summary>Removes the first equal element, and tells whether there was one.</summary>
        bool Remove(T item);
        /// <summary>Adds an element.</summary>
        void Add(T item);
        /// <summary>Whether it refuses changes.</summary>
        bool IsReadOnly { get; }
    }

    /// <summary>A collection that can be read and changed by position.</summary>
    public partial interface IList<T>
    {
        /// <summary>The element at a position, counted from 0.</summary>
        T this[int index] { get; set; }
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        int IndexOf(T item);
        /// <summary>Puts an element at a position, and moves the later ones up.</summary>
        void Insert(int index, T item);
        /// <summary>Removes the element at a position.</summary>
        void RemoveAt(int index);
    }

    /// <summary>A collection with no two equal elements.</summary>
    public interface ISet<T> : ICollection<T>
    {
        /// <summary>Adds an element, unless an equal one is there. It tells whether it did.</summary>
        new bool Add(T item);
        /// <summary>Adds the other sequence's elements.</summary>
        void UnionWith(IEnumerable<T> other);
        /// <summary>Keeps only the elements that the other sequence has too.</summary>
        void IntersectWith(IEnumerable<T> other);
        /// <summary>Removes the other sequence's elements.</summary>
        void ExceptWith(IEnumerable<T> other);
        /// <summary>Leaves the elements that are in exactly one of the two.</summary>
        void SymmetricExceptWith(IEnumerable<T> other);
        /// <summary>Tells whether all of these elements are in the other sequence.</summary>
        bool IsSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether all of the other sequence's elements are here.</summary>
        bool IsSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the other sequence has all of these elements, and more.</summary>
        bool IsProperSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether this set has all of the other sequence's elements, and more.</summary>
        bool IsProperSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the two have an element in common.</summary>
        bool Overlaps(IEnumerable<T> other);
        /// <summary>Tells whether the two have the same elements, in any order.</summary>
        bool SetEquals(IEnumerable<T> other);
    }

    /// <summary>A set that can only be read.</summary>
    public interface IReadOnlySet<T> : IReadOnlyCollection<T>
    {
        /// <summary>Tells whether an equal element is there.</summary>
        bool Contains(T item);
        /// <summary>Tells whether all of these elements are in the other sequence.</summary>
        bool IsSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether all of the other sequence's elements are here.</summary>
        bool IsSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the other sequence has all of these elements, and more.</summary>
        bool IsProperSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether this set has all of the other sequence's elements, and more.</summary>
        bool IsProperSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the two have an element in common.</summary>
        bool Overlaps(IEnumerable<T> other);
        /// <summary>Tells whether the two have the same elements, in any order.</summary>
        bool SetEquals(IEnumerable<T> other);
    }

    /// <summary>Values that are found by their keys.</summary>
    public interface IDictionary<TKey, TValue> : ICollection<KeyValuePair<TKey, TValue>>
    {
        /// <summary>The value of a key. Reading a missing key throws; writing one adds it.</summary>
        TValue this[TKey key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] void Add(TKey key, TValue value);
        /// <summary>Removes a key, and tells whether it was there.</summary>
        [Name("RemoveKey")] bool Remove(TKey key);
        /// <summary>Tells whether the key is there.</summary>
        bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        bool TryGetValue(TKey key, out TValue value);
        /// <summary>The keys.</summary>
        ICollection<TKey> Keys { get; }
        /// <summary>The values.</summary>
        ICollection<TValue> Values { get; }
    }

    /// <summary>A dictionary that can only be read.</summary>
    public interface IReadOnlyDictionary<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>
    {
        /// <summary>The value of a key. A missing key throws.</summary>
        TValue this[TKey key] { get; }
        /// <summary>Tells whether the key is there.</summary>
        bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        bool TryGetValue(TKey key, out TValue value);
        /// <summary>The keys.</summary>
        IEnumerable<TKey> Keys { get; }
        /// <summary>The values.</summary>
        IEnumerable<TValue> Values { get; }
    }

    /// <summary>An order for values.</summary>
    public interface IComparer<in T>
    {
        /// <summary>Gives a negative number if x comes first, 0 for a tie, and a positive number if y comes first.</summary>
        int Compare(T x, T y);
    }

    /// <summary>A rule for which values count as equal.</summary>
    public interface IEqualityComparer<in T>
    {
        /// <summary>Tells whether two values count as equal.</summary>
        [Name("AreEqual")] bool Equals(T x, T y);
        /// <summary>Gives a number that is the same for values that count as equal.</summary>
        [Name("HashOf")] int GetHashCode(T obj);
    }

    /// <summary>A base for your own orders, and the source of the default one.</summary>
    public abstract class Comparer<T> : IComparer<T>, IComparer
    {
        protected Comparer();
        /// <summary>The order that the type itself defines.</summary>
        public static Comparer<T> Default { get; }
        /// <summary>Makes a comparer from a function.</summary>
        public static Comparer<T> Create(Comparison<T> comparison);
        /// <summary>Gives a negative number if x comes first, 0 for a tie, and a positive number if y comes first.</summary>
        public abstract int Compare(T x, T y);
        [Name("CompareObjects")] int IComparer.Compare(object x, object y);
    }

    /// <summary>A base for your own equalities, and the source of the default one.</summary>
    public abstract class EqualityComparer<T> : IEqualityComparer<T>
    {
        protected EqualityComparer();
        /// <summary>The equality that the type itself defines.</summary>
        public static EqualityComparer<T> Default { get; }
        /// <summary>Makes a comparer from functions.</summary>
        public static EqualityComparer<T> Create(Func<T, T, bool> equals, Func<T, int> getHashCode = null);
        /// <summary>Tells whether two values count as equal.</summary>
        [Name("AreEqual")] public abstract bool Equals(T x, T y);
        /// <summary>Gives a number that is the same for values that count as equal.</summary>
        [Name("HashOf")] public abstract int GetHashCode(T obj);
    }
}

namespace System.Collections
{
    /// <summary>A collection of objects.</summary>
    public interface ICollection : IEnumerable
    {
        /// <summary>The number of elements.</summary>
        int Count { get; }
    }

    /// <summary>A list of objects.</summary>
    public interface IList : ICollection
    {
        /// <summary>The element at a position, counted from 0.</summary>
        [Name("ObjectItem")] object this[int index] { get; set; }
        /// <summary>Adds an element, and gives its position.</summary>
        [Name("AddObject")] int Add(object value);
        /// <summary>Puts an element at a position, and moves the later ones up.</summary>
        [Name("InsertObject")] void Insert(int index, object value);
        /// <summary>Tells whether an equal element is there.</summary>
        [Name("ContainsObject")] bool Contains(object value);
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        [Name("IndexOfObject")] int IndexOf(object value);
        /// <summary>Removes the first equal element, if there is one.</summary>
        [Name("RemoveObject")] void Remove(object value);
        /// <summary>Removes the element at a position.</summary>
        void RemoveAt(int index);
        /// <summary>Removes all elements.</summary>
        void Clear();
    }

    /// <summary>An order for objects.</summary>
    public interface IComparer
    {
        /// <summary>Gives a negative number if x comes first, 0 for a tie, and a positive number if y comes first.</summary>
        [Name("CompareObjects")] int Compare(object x, object y);
    }

    /// <summary>A rule for which objects count as equal.</summary>
    public interface IEqualityComparer
    {
        /// <summary>Tells whether two objects count as equal.</summary>
        [Name("AreObjectsEqual")] bool Equals(object x, object y);
        /// <summary>Gives a number that is the same for objects that count as equal.</summary>
        [Name("HashOfObject")] int GetHashCode(object obj);
    }
}
