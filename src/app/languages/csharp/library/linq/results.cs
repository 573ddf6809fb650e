namespace System.Linq
{
    /// <summary>A sorted sequence. ThenBy can order its ties.</summary>
    public interface IOrderedEnumerable<out TElement> : IEnumerable<TElement>
    {
        /// <summary>Orders the ties by a further key. ThenBy calls it.</summary>
        IOrderedEnumerable<TElement> CreateOrderedEnumerable<TKey>(Func<TElement, TKey> keySelector, IComparer<TKey> comparer, bool descending);
    }

    /// <summary>Elements that share a key. It is a sequence, so every operator works on it.</summary>
    public interface IGrouping<out TKey, out TElement> : IEnumerable<TElement>
    {
        /// <summary>The key that the elements share.</summary>
        TKey Key { get; }
    }

    /// <summary>Groups that can be found by key.</summary>
    public interface ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>
    {
        /// <summary>The number of keys.</summary>
        int Count { get; }
        /// <summary>The elements that have a key. A missing key gives an empty sequence.</summary>
        IEnumerable<TElement> this[TKey key] { get; }
        /// <summary>Tells whether any element has a key.</summary>
        [Name("ContainsKey")] bool Contains(TKey key);
    }

    /// <summary>Groups that can be found by key. ToLookup makes one.</summary>
    public class Lookup<TKey, TElement> : ILookup<TKey, TElement>
    {
        /// <summary>The number of keys.</summary>
        public int Count { get; }
        /// <summary>The elements that have a key. A missing key gives an empty sequence.</summary>
        public IEnumerable<TElement> this[TKey key] { get; }
        /// <summary>Tells whether any element has a key.</summary>
        [Name("ContainsKey")] public bool Contains(TKey key);
    }
}
