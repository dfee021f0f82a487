export interface Remembered<Key, Value> {
  (key: Key): Promise<Value>;
  /** Whether the answer has come or is on its way. */
  has(key: Key): boolean;
  isReady(key: Key): boolean;
  forget(key: Key): void;
}

/** Keeps the `limit` most recently used answers of `load`. A failure is forgotten, so the next call tries again. */
export function remember<Key, Value>(limit: number, load: (key: Key) => Promise<Value>): Remembered<Key, Value> {
  const answers = new Map<Key, Promise<Value>>();
  const ready = new WeakSet<Promise<Value>>();

  function start(key: Key): Promise<Value> {
    const answer = load(key);
    answer.then(
      () => ready.add(answer),
      () => answers.delete(key),
    );
    return answer;
  }

  function get(key: Key): Promise<Value> {
    const answer = answers.get(key) ?? start(key);
    // A map keeps its keys in the order they were set, so the first is the least recently used.
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > limit) answers.delete(answers.keys().next().value!);
    return answer;
  }

  return Object.assign(get, {
    has: (key: Key) => answers.has(key),
    isReady: (key: Key) => ready.has(answers.get(key)!),
    forget: (key: Key) => answers.delete(key),
  });
}
