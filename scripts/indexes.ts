// The lists of the families, which follow from the folders, so that a new family touches no other.
import { existsSync, readdirSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { packagePath } from '../src/formats/package-path.js';

/** These lead every list of services. The others follow by name. */
const LEADING = ['scoring', 'weighting', 'outranking', 'sorting'];

function familiesIn(folder: string): string[] {
  const all = readdirSync(packagePath(folder)).filter((name) => existsSync(packagePath(folder, name, 'index.ts')));
  return [...new Set([...LEADING.filter((name) => all.includes(name)), ...all.sort()])];
}

function sourceFile(path: string, lines: readonly string[]): Promise<[string, string]> {
  const text = ['// Written by npm run generate.', ...lines].join('\n');
  return resolveConfig(packagePath(path)).then(async (style) => [
    path,
    await format(text, { ...style, filepath: path }),
  ]);
}

/** The methods of the library, and the services that an analysis can run. */
export function methodIndexes(): Promise<[path: string, content: string][]> {
  const all = familiesIn('src/methods');
  const served = familiesIn('services').filter((name) => all.includes(name) && name !== 'analysis');
  return Promise.all([
    sourceFile(
      'src/methods/index.ts',
      all.map((name) => `export * from './${name}/index.js';`),
    ),
    sourceFile('services/methods.ts', [
      ...served.map((name) => `import { ${name} } from './${name}/index.js';`),
      '',
      `export const methods = [${served.map((name) => `...${name}`).join(', ')}] as const;`,
    ]),
  ]);
}

/** Which family has which service. It loads them all, so `methodIndexes` must be up to date. */
export async function familyIndex(): Promise<[path: string, content: string]> {
  const folders = [
    ...familiesIn('services').filter((name) => name !== 'legacy'),
    ...familiesIn('services/legacy').map((name) => `legacy/${name}`),
  ];
  const entries = folders.map(async (folder) => {
    const exported: Record<string, unknown> = await import(`../services/${folder}/index.js`);
    const lists = Object.entries(exported).filter(([, value]) => Array.isArray(value));
    if (lists.length !== 1) throw new Error(`services/${folder}/index.ts must export one list, that of its services.`);
    const [[list, services]] = lists as [string, { name: string }[]][];
    const names = JSON.stringify(services.map(({ name }) => name));
    const legacy = folder.startsWith('legacy/') ? 'legacy: true, ' : '';
    return `{ load: async () => (await import('./${folder}/index.js')).${list}, ${legacy}names: ${names} },`;
  });
  return sourceFile('services/families.ts', [
    "import type { Family } from '../src/engine/lazy-catalogue.js';",
    '',
    'export const families: readonly Family[] = [',
    ...(await Promise.all(entries)),
    '];',
  ]);
}
