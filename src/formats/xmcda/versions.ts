export type Family = 2 | 3 | 4;

/** The years under which each version has been seen in a namespace; the official one comes first. */
const YEARS = new Map<string, readonly number[]>([
  ['2.0.0', [2009]],
  ['2.1.0', [2009]],
  ['2.2.0', [2012]],
  ['2.2.1', [2012]],
  ['2.2.2', [2017, 2016]],
  ['2.2.3', [2019]],
  ['2.2.4', [2019]],
  ['3.0.0', [2013]],
  ['3.0.1', [2016]],
  ['3.0.2', [2017, 2016, 2018]],
  ['3.1.0', [2018]],
  ['3.1.1', [2019]],
  ['3.2.0', [2019]],
  ['4.0.0', [2021, 2020]],
]);

/** The last release of each family. 2.2.4 and 3.2.0 are in use, but were never released. */
const LATEST = new Map([
  ['2', '2.2.3'],
  ['3', '3.1.1'],
  ['4', '4.0.0'],
]);

function namespacesOf(version: string): string[] {
  return (YEARS.get(version) ?? []).map((year) => `http://www.decision-deck.org/${year}/XMCDA-${version}`);
}

/** Every version that we know, oldest first. */
export const VERSIONS: readonly string[] = [...YEARS.keys()];

/** Every namespace that we read, with its version. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map(
  VERSIONS.flatMap((version) => namespacesOf(version).map((namespace) => [namespace, version] as const)),
);

export function familyOf(version: string): Family {
  const family = Number.parseInt(version, 10);
  if (family === 2 || family === 3 || family === 4) return family;
  throw new RangeError(`There is no XMCDA version ${version}.`);
}

/** The official namespace of a version, or of the last release of a family. */
export function namespaceOf(version: string): string {
  const [official] = namespacesOf(LATEST.get(version) ?? version);
  if (official === undefined) throw new RangeError(`There is no XMCDA version ${version}.`);
  return official;
}

export function versionOfNamespace(namespace: string): string | undefined {
  return NAMESPACES.get(namespace);
}

/** The version that a user means: a family stands for its last release. */
export function fullVersion(text: string): string | undefined {
  return YEARS.has(text) ? text : LATEST.get(text);
}

export function isAtLeast(version: string, other: string): boolean {
  const own = version.split('.').map(Number);
  const gaps = other.split('.').map((part, place) => (own[place] ?? 0) - Number(part));
  return (gaps.find((gap) => gap !== 0) ?? 0) >= 0;
}
