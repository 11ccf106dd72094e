// Keeps the user's work in the browser. Each tab has its own record, and a new tab starts from the latest.
import { once } from '../../model/lazy.js';
import type { State } from './state.js';

export type Work = Pick<State, 'problem' | 'workflow'>;

const STORE = 'work';
const MOST_RECORDS = 5;
/** Two servers may share an origin, under different prefixes. */
const NAME = `xmcda-suite ${location.pathname}`;

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The browser refused.'));
  });
}

/** A change to the form of `Work` needs a new version here, and a migration. */
const database = once(() => {
  const request = indexedDB.open(NAME, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return resultOf(request);
});

const ownKey = (): number => Number(sessionStorage.getItem(NAME));

/** Nothing, too, where the browser allows no storage. */
export async function loadWork(): Promise<Work | undefined> {
  try {
    const records = (await database()).transaction(STORE).objectStore(STORE);
    const keys = await resultOf(records.getAllKeys());
    const key = keys.includes(ownKey()) ? ownKey() : keys.at(-1);
    return key === undefined ? undefined : ((await resultOf(records.get(key))) as Work);
  } catch {
    return undefined;
  }
}

function dropOldRecords(connection: IDBDatabase): void {
  const records = connection.transaction(STORE, 'readwrite').objectStore(STORE);
  const keys = records.getAllKeys();
  keys.onsuccess = () => keys.result.slice(0, -MOST_RECORDS).forEach((key) => records.delete(key));
}

let lastKey: number | undefined;

/** A key is the time of writing, so the last one is the latest. */
export async function saveWork(work: Work): Promise<void> {
  const connection = await database();
  const transaction = connection.transaction(STORE, 'readwrite');
  const records = transaction.objectStore(STORE);
  // A duplicated tab inherits the key of its twin, so only what this page wrote is replaced.
  if (lastKey !== undefined) records.delete(lastKey);
  lastKey = Math.max(Date.now(), (lastKey ?? 0) + 1);
  records.put(work, lastKey);
  // Left to itself, it would wait for this page's next turn, which a reload takes away.
  transaction.commit();
  sessionStorage.setItem(NAME, String(lastKey));
  dropOldRecords(connection);
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error ?? new Error('The browser refused.'));
  });
}
