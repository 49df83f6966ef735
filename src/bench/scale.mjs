// Large inputs in small heaps, made by repeating the icons' paths.
import { closeSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { describeMachine, median, run } from './measure.mjs';

const paths = readFileSync('paths.txt', 'utf8').trimEnd().split('\n');
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">\n';

/** The median seconds to convert a file of so many megabytes. */
function time(megabytes, [head, wrap, tail], heap, ...options) {
  const file = openSync('large.in', 'w');
  let size = writeSync(file, head);
  for (let i = 0; size < megabytes * 1e6; i++) size += writeSync(file, wrap(paths[i % paths.length]));
  writeSync(file, tail);
  closeSync(file);
  const command = ['java', heap, '-jar', '../arcless.jar', '--strict', ...options, 'large.in', '-o', 'large.out'];
  const seconds = median([1, 2, 3].map(() => {
    const { seconds } = run(command);
    rmSync('large.out');
    return seconds;
  }));
  rmSync('large.in');
  return seconds;
}

describeMachine();
const TURNED = [SVG, (data) => `<g transform="rotate(30)" style="fill:red"><path d="${data}"/></g>\n`, '</svg>\n'];
const DOCUMENTS = {
  'many paths': [[SVG, (data) => `<path d="${data}"/>\n`, '</svg>\n'], '-Xmx1g'],
  'one path': [[`${SVG}<path d="`, (data) => `${data}\n`, '"/></svg>\n'], '-Xmx1g'],
  flatten: [TURNED, '-Xmx2g', '--flatten'],
  redraw: [TURNED, '-Xmx2g', '--redraw', 'paths'],
  HTML: [['<!DOCTYPE html>\n', (data) => `<p>Icon<br><svg viewBox="0 0 24 24"><path d="${data}"/></svg>\n`, ''], '-Xmx2g'],
};
for (const [name, [form, heap, ...options]] of Object.entries(DOCUMENTS)) {
  const [small, large] = [10, 100].map((megabytes) => time(megabytes, form, heap, ...options));
  console.log(`${name}, ${heap}: 10 MB ${small.toFixed(2)} s, 100 MB ${large.toFixed(2)} s, ratio ${(large / small).toFixed(1)}`);
}
console.log(`--lines, -Xmx64m: 1 GB ${time(1000, ['', (data) => `${data}\n`, ''], '-Xmx64m', '--lines').toFixed(1)} s`);
