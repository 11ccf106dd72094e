// Runs the files in checks/ that this machine can, and names the others. In CI, whatever is missing is a failure.
// A file says what it needs in a line such as `// Needs: ../shared, xmllint`: a path, a program, or a command that must succeed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function isMissing(need) {
  if (/^[./]\S*$/.test(need)) return !existsSync(need);
  return spawnSync('sh', ['-c', need.includes(' ') ? need : `command -v ${need}`]).status !== 0;
}

const files = readdirSync('checks', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `checks/${name}`)
  .sort();
const runnable = files.filter((file) => {
  const lines = readFileSync(file, 'utf8').match(/(?<=^\/\/ Needs: ).*/gm) ?? [];
  const missing = lines.flatMap((line) => line.split(', ')).filter(isMissing);
  if (missing.length > 0) console.error(`${file} is skipped, for want of ${missing.join(', ')}`);
  return missing.length === 0;
});
if (process.env.CI && runnable.length < files.length) {
  console.error('In CI every check must run.');
  process.exit(1);
}

const mocha = ['node_modules/mocha/bin/mocha.js', ...runnable, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, mocha, { stdio: 'inherit' }).status ?? 1;
