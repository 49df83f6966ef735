// Collects the installed icon sets in icons/, and their paths that have arcs in paths.txt.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';

const SETS = {
  bootstrap: 'bootstrap-icons/icons',
  flags: 'flag-icons/flags',
  lucide: 'lucide-static/icons',
  simple: 'simple-icons/icons',
};
for (const [name, folder] of Object.entries(SETS)) {
  cpSync(`node_modules/${folder}`, `icons/${name}`, { recursive: true });
}
const paths = readdirSync('icons', { recursive: true })
  .filter((name) => name.endsWith('.svg'))
  .sort()
  .flatMap((name) => [...readFileSync(`icons/${name}`, 'utf8').matchAll(/\sd="([^"&]*)"/g)])
  .map((match) => match[1].replace(/\s+/g, ' '))
  .filter((data) => /[Aa]/.test(data));
writeFileSync('paths.txt', paths.join('\n') + '\n');
