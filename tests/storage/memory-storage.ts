/** Local storage that is a map, with the messages that the player would get. Several stores may share one. */
export function memoryStorage(items = new Map()) {
  const messages = [];
  const storage = {
    get length() {
      return items.size;
    },
    key: (at) => [...items.keys()][at] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  return { items, messages, storage: () => storage, onStorage() {}, notify: (message) => messages.push(message) };
}
