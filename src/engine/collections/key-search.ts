/**
 * Gives the id of a key, or `undefined` if the key is absent. With `adds`, it adds an absent key and
 * gives its new id.
 */
export type KeySearch<K = unknown> = (key: K, adds: boolean) => number | undefined;
