import { blame } from './refusal.js';

type Readers = typeof import('../formats/table/legacy.js') & typeof import('../formats/table/read.js');

/** Lets a converter read the file on its `text` port with the table readers, which load on first use. */
export async function readTableOn<T>(
  port: string,
  sent: string | Uint8Array,
  read: (readers: Readers, source: string | Uint8Array) => Promise<T>,
): Promise<T> {
  const [legacy, current] = await Promise.all([
    import('../formats/table/legacy.js'),
    import('../formats/table/read.js'),
  ]);
  try {
    return await read({ ...legacy, ...current }, await unwrapped(sent));
  } catch (error) {
    return blame(port, error);
  }
}

/** Old clients send the text inside the `other` element of an XMCDA root. */
async function unwrapped(sent: string | Uint8Array): Promise<string | Uint8Array> {
  if (typeof sent !== 'string' || !/^\s*<([?!]|([^\s:>]+:)?XMCDA)/.test(sent)) return sent;
  const { readOther } = await import('../formats/xmcda/read.js');
  return readOther(sent);
}
