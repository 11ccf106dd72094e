import { dialectOf, type Source } from '../request/source.js';

/** The tags of XMCDA 3 that XMCDA 4 renames. Comments and CDATA come first, so that they are stepped over. */
const RENAMED =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(<\/?(?:[\w.-]+:)?)(parameter|(?:alternative|criterion|category|(?:alternatives|criteria|categories)Set)Value|criterion(?:Scale|Threshold|Function))(?=[\s/>])/gs;

/** The consortium's own XMCDA 4 pages mostly show the tags of XMCDA 3, so that is what their readers send. */
export function inSpellingOf4(source: Source): Source {
  if (source.format !== 'xmcda' || !dialectOf(source)?.version.startsWith('4')) return source;
  const text = source.text.replace(RENAMED, (whole, start?: string, name?: string) =>
    name === undefined ? whole : `${start}${name === 'parameter' ? 'programParameter' : `${name}s`}`,
  );
  return { ...source, text };
}
