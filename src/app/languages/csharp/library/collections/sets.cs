namespace System.Collections.Generic
{
    /// <summary>A collection with no two equal elements, and a quick Contains.</summary>
    public class HashSet<T> : ISet<T>, IReadOnlySet<T>
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public HashSet();
        public HashSet(IEqualityComparer<T> comparer);
        [Name("initFrom")] public HashSet(IEnumerable<T> collection);
        [Name("initFrom")] public HashSet(IEnumerable<T> collection, IEqualityComparer<T> comparer);
        [Name("initWithCapacity")] public HashSet(int capacity);
        [Name("initWithCapacity")] public HashSet(int capacity, IEqualityComparer<T> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IEqualityComparer<T> Comparer { get; }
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
        /// <summary>Adds an element, unless an equal one is there. It tells whether it did.</summary>
        public bool Add(T item);
        /// <summary>Removes the elements that match, and tells how many there were.</summary>
        public int RemoveWhere(Predicate<T> match);
        /// <summary>Finds the element that equals a value.</summary>
        public bool TryGetValue(T equalValue, out T actualValue);
        /// <summary>Adds the other sequence's elements.</summary>
        public void UnionWith(IEnumerable<T> other);
        /// <summary>Keeps only the elements that the other sequence has too.</summary>
        public void IntersectWith(IEnumerable<T> other);
        /// <summary>Removes the other sequence's elements.</summary>
        public void ExceptWith(IEnumerable<T> other);
        /// <summary>Leaves the elements that are in exactly one of the two.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other);
        /// <summary>Tells whether all of these elements are in the other sequence.</summary>
        public bool IsSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether all of the other sequence's elements are here.</summary>
        public bool IsSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the other sequence has all of these elements, and more.</summary>
        public bool IsProperSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether this set has all of the other sequence's elements, and more.</summary>
        public bool IsProperSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the two have an element in common.</summary>
        public bool Overlaps(IEnumerable<T> other);
        /// <summary>Tells whether the two have the same elements, in any order.</summary>
        public bool SetEquals(IEnumerable<T> other);
        /// <summary>Gives up the room that is not used.</summary>
        public void TrimExcess();
    }

    /// <summary>A set that is read in sorted order.</summary>
    public class SortedSet<T> : ISet<T>, IReadOnlySet<T>
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public SortedSet();
        public SortedSet(IComparer<T> comparer);
        [Name("initFrom")] public SortedSet(IEnumerable<T> collection);
        [Name("initFrom")] public SortedSet(IEnumerable<T> collection, IComparer<T> comparer);
        /// <summary>The comparer that is in use.</summary>
        public IComparer<T> Comparer { get; }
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
        /// <summary>Adds an element, unless an equal one is there. It tells whether it did.</summary>
        public bool Add(T item);
        /// <summary>Removes the elements that match, and tells how many there were.</summary>
        public int RemoveWhere(Predicate<T> match);
        /// <summary>Finds the element that equals a value.</summary>
        public bool TryGetValue(T equalValue, out T actualValue);
        /// <summary>Adds the other sequence's elements.</summary>
        public void UnionWith(IEnumerable<T> other);
        /// <summary>Keeps only the elements that the other sequence has too.</summary>
        public void IntersectWith(IEnumerable<T> other);
        /// <summary>Removes the other sequence's elements.</summary>
        public void ExceptWith(IEnumerable<T> other);
        /// <summary>Leaves the elements that are in exactly one of the two.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other);
        /// <summary>Tells whether all of these elements are in the other sequence.</summary>
        public bool IsSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether all of the other sequence's elements are here.</summary>
        public bool IsSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the other sequence has all of these elements, and more.</summary>
        public bool IsProperSubsetOf(IEnumerable<T> other);
        /// <summary>Tells whether this set has all of the other sequence's elements, and more.</summary>
        public bool IsProperSupersetOf(IEnumerable<T> other);
        /// <summary>Tells whether the two have an element in common.</summary>
        public bool Overlaps(IEnumerable<T> other);
        /// <summary>Tells whether the two have the same elements, in any order.</summary>
        public bool SetEquals(IEnumerable<T> other);
        /// <summary>The least element, or the default.</summary>
        public T Min { get; }
        /// <summary>The greatest element, or the default.</summary>
        public T Max { get; }
        /// <summary>Reads the elements from the greatest down.</summary>
        public IEnumerable<T> Reverse();
    }
}
