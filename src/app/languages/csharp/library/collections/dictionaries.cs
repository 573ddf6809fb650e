namespace System.Collections.Generic
{
    /// <summary>An entry of a dictionary.</summary>
    public readonly struct KeyValuePair<TKey, TValue>
    {
        /// <summary>Pairs a key with a value.</summary>
        public KeyValuePair(TKey key, TValue value);
        /// <summary>The key.</summary>
        public TKey Key { get; }
        /// <summary>The value.</summary>
        public TValue Value { get; }
        /// <summary>Lets you write var (key, value) = pair.</summary>
        public void Deconstruct(out TKey key, out TValue value);
    }

    /// <summary>Makes pairs without naming their types.</summary>
    public static class KeyValuePair
    {
        /// <summary>Pairs a key with a value.</summary>
        public static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value);
    }

    /// <summary>Values that are found quickly by their keys.</summary>
    public class Dictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public Dictionary();
        public Dictionary(IEqualityComparer<TKey> comparer);
        [Name("initFrom")] public Dictionary(IDictionary<TKey, TValue> dictionary);
        [Name("initFrom")] public Dictionary(IDictionary<TKey, TValue> dictionary, IEqualityComparer<TKey> comparer);
        [Name("initFrom")] public Dictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection);
        [Name("initFrom")] public Dictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer);
        [Name("initWithCapacity")] public Dictionary(int capacity);
        [Name("initWithCapacity")] public Dictionary(int capacity, IEqualityComparer<TKey> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IEqualityComparer<TKey> Comparer { get; }
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key. Reading a missing key throws; writing one adds it.</summary>
        public TValue this[TKey key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] public void Add(TKey key, TValue value);
        /// <summary>Removes a key, and tells whether it was there.</summary>
        [Name("RemoveKey")] public bool Remove(TKey key);
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        public bool TryGetValue(TKey key, out TValue value);
        /// <summary>Tells whether any key has that value. It looks at every entry.</summary>
        public bool ContainsValue(TValue value);
        [Name("RemoveKey")] public bool Remove(TKey key, out TValue value);
        /// <summary>Adds a key and its value, unless the key is there. It tells whether it did.</summary>
        public bool TryAdd(TKey key, TValue value);
        /// <summary>Gives up the room that is not used.</summary>
        public void TrimExcess();
        /// <summary>The keys.</summary>
        public KeyCollection Keys { get; }
        /// <summary>The values.</summary>
        public ValueCollection Values { get; }

        /// <summary>A live view of a dictionary's keys.</summary>
        public sealed class KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection
        {
            /// <summary>The number of elements.</summary>
            public int Count { get; }
            /// <summary>Copies the elements into an array, from the given position on.</summary>
            public void CopyTo(TKey[] array, int arrayIndex);
        }

        /// <summary>A live view of a dictionary's values.</summary>
        public sealed class ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection
        {
            /// <summary>The number of elements.</summary>
            public int Count { get; }
            /// <summary>Copies the elements into an array, from the given position on.</summary>
            public void CopyTo(TValue[] array, int arrayIndex);
        }
    }

    /// <summary>A dictionary that is read in the order of its keys.</summary>
    public class SortedDictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public SortedDictionary();
        public SortedDictionary(IComparer<TKey> comparer);
        [Name("initFrom")] public SortedDictionary(IDictionary<TKey, TValue> dictionary);
        [Name("initFrom")] public SortedDictionary(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IComparer<TKey> Comparer { get; }
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key. Reading a missing key throws; writing one adds it.</summary>
        public TValue this[TKey key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] public void Add(TKey key, TValue value);
        /// <summary>Removes a key, and tells whether it was there.</summary>
        [Name("RemoveKey")] public bool Remove(TKey key);
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        public bool TryGetValue(TKey key, out TValue value);
        /// <summary>Tells whether any key has that value. It looks at every entry.</summary>
        public bool ContainsValue(TValue value);
        /// <summary>The keys.</summary>
        public KeyCollection Keys { get; }
        /// <summary>The values.</summary>
        public ValueCollection Values { get; }

        /// <summary>A live view of a dictionary's keys.</summary>
        public sealed class KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection
        {
            /// <summary>The number of elements.</summary>
            public int Count { get; }
            /// <summary>Copies the elements into an array, from the given position on.</summary>
            public void CopyTo(TKey[] array, int arrayIndex);
        }

        /// <summary>A live view of a dictionary's values.</summary>
        public sealed class ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection
        {
            /// <summary>The number of elements.</summary>
            public int Count { get; }
            /// <summary>Copies the elements into an array, from the given position on.</summary>
            public void CopyTo(TValue[] array, int arrayIndex);
        }
    }

    /// <summary>A sorted dictionary that can also be read by position.</summary>
    public class SortedList<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public SortedList();
        public SortedList(IComparer<TKey> comparer);
        [Name("initFrom")] public SortedList(IDictionary<TKey, TValue> dictionary);
        [Name("initFrom")] public SortedList(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer);
        [Name("initWithCapacity")] public SortedList(int capacity);
        [Name("initWithCapacity")] public SortedList(int capacity, IComparer<TKey> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IComparer<TKey> Comparer { get; }
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key. Reading a missing key throws; writing one adds it.</summary>
        public TValue this[TKey key] { get; set; }
        /// <summary>Adds a key and its value. It throws if the key is there already.</summary>
        [Name("AddEntry")] public void Add(TKey key, TValue value);
        /// <summary>Removes a key, and tells whether it was there.</summary>
        [Name("RemoveKey")] public bool Remove(TKey key);
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        public bool TryGetValue(TKey key, out TValue value);
        /// <summary>Tells whether any key has that value. It looks at every entry.</summary>
        public bool ContainsValue(TValue value);
        /// <summary>The keys.</summary>
        [Name("KeyList")] public IList<TKey> Keys { get; }
        /// <summary>The values.</summary>
        [Name("ValueList")] public IList<TValue> Values { get; }
        /// <summary>Gives the position of a key, or -1.</summary>
        public int IndexOfKey(TKey key);
        /// <summary>Gives the position of the first equal value, or -1.</summary>
        public int IndexOfValue(TValue value);
        /// <summary>Gives the key at a position.</summary>
        public TKey GetKeyAtIndex(int index);
        /// <summary>Gives the value at a position.</summary>
        public TValue GetValueAtIndex(int index);
        /// <summary>Removes the entry at a position.</summary>
        public void RemoveAt(int index);
    }

    /// <summary>Extension methods for dictionaries and lists.</summary>
    public static class CollectionExtensions
    {
        /// <summary>Gives the value of a key, or a default if it is missing.</summary>
        public static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key);
        public static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key, TValue defaultValue);
        /// <summary>Adds a key and its value, unless the key is there.</summary>
        public static bool TryAdd<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, TValue value);
        /// <summary>Gives a view of the list that refuses changes.</summary>
        public static System.Collections.ObjectModel.ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list);
    }
}

namespace System.Collections.Concurrent
{
    /// <summary>A dictionary that several threads can share.</summary>
    public class ConcurrentDictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public ConcurrentDictionary();
        public ConcurrentDictionary(IEqualityComparer<TKey> comparer);
        [Name("initFrom")] public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection);
        [Name("initFrom")] public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IEqualityComparer<TKey> Comparer { get; }
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The value of a key. Reading a missing key throws; writing one adds it.</summary>
        public TValue this[TKey key] { get; set; }
        /// <summary>Tells whether the key is there.</summary>
        public bool ContainsKey(TKey key);
        /// <summary>Looks a key up, and tells whether it was found.</summary>
        public bool TryGetValue(TKey key, out TValue value);
        /// <summary>Adds a key and its value, unless the key is there. It tells whether it did.</summary>
        public bool TryAdd(TKey key, TValue value);
        /// <summary>The keys.</summary>
        public ICollection<TKey> Keys { get; }
        /// <summary>The values.</summary>
        public ICollection<TValue> Values { get; }
        /// <summary>Whether it has no entries.</summary>
        public bool IsEmpty { get; }
        /// <summary>Removes a key, and tells whether it was there.</summary>
        [Name("RemoveKey")] public bool TryRemove(TKey key, out TValue value);
        /// <summary>Replaces a key's value if it is the expected one.</summary>
        public bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue);
        /// <summary>Gives a key's value, adding one first if it is missing.</summary>
        public TValue GetOrAdd(TKey key, TValue value);
        [Name("GetOrCreate")] public TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory);
        /// <summary>Adds a value, or makes a new one from the old.</summary>
        public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory);
        [Name("CreateOrUpdate")] public TValue AddOrUpdate(TKey key, Func<TKey, TValue> addValueFactory, Func<TKey, TValue, TValue> updateValueFactory);
    }
}
