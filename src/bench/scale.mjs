// Large inputs in small heaps, made by repeating the icons' paths.
import { closeSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { describeMachine, median, run } from './measure.mjs';

const paths = readFileSync('paths.txt', 'utf8').trimEnd().split('\n');
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">\n';

/** The median seconds to convert a file of a size in megabytes. */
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

/** The median seconds to redraw a map of about a given number of uneven tiles that touch. */
function timeTiles(count, level) {
  const side = Math.round(Math.sqrt(count));
  const corner = (i, j) => [i + Math.sin(7 * i + 3 * j) / 4, j + Math.cos(5 * i - j) / 4].map((n) => n.toFixed(3)).join(' ');
  const tiles = Array.from({ length: side * side }, (_, n) => {
    const [i, j] = [n % side, Math.floor(n / side)];
    return `<path d="M${corner(i, j)} ${corner(i + 1, j)} ${corner(i + 1, j + 1)} ${corner(i, j + 1)}z"/>\n`;
  });
  writeFileSync('tiles.svg', `${SVG.replace('24 24', `${side} ${side}`)}${tiles.join('')}</svg>\n`);
  const command = ['java', '-Xmx512m', '-jar', '../arcless.jar', '--strict', '--redraw', level, 'tiles.svg', '-o', 'tiles.out'];
  return median([1, 2, 3].map(() => run(command).seconds));
}

/** The median seconds to write the centre lines of a sheet of about a given number of squares that touch. */
function timeSquares(count) {
  const side = Math.round(Math.sqrt(count));
  const squares = Array.from({ length: side * side }, (_, n) => `<rect x="${n % side}" y="${Math.floor(n / side)}" width="1" height="1"/>\n`);
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="1000mm" height="1000mm" viewBox="0 0 ${side} ${side}"`;
  writeFileSync('tiles.svg', `${root} fill="none" stroke="red" stroke-width="0.01">\n${squares.join('')}</svg>\n`);
  const command = ['java', '-Xmx1g', '-jar', '../arcless.jar', '--strict', '--redraw', 'lines', 'tiles.svg', '-o', 'tiles.out'];
  return median([1, 2, 3].map(() => run(command).seconds));
}

/** The median seconds to draw a sheet of labels. */
function timeLabels(count) {
  const labels = Array.from({ length: count }, (_, n) => `<text x="${(n % 300) * 30}" y="${12 + Math.floor(n / 300) * 20}">R${n % 100}</text>\n`);
  const root = SVG.replace('24 24"', '9000 9000" font-family="sans-serif" font-size="12"');
  writeFileSync('tiles.svg', `${root}${labels.join('')}</svg>\n`);
  const command = ['java', '-Xmx1g', '-jar', '../arcless.jar', '--redraw', 'paths', 'tiles.svg', '-o', 'tiles.out'];
  return median([1, 2, 3].map(() => run(command).seconds));
}

describeMachine();
console.log(`labels, -Xmx1g: ${[5e3, 5e4].map((count) => `${count} labels ${timeLabels(count).toFixed(2)} s`).join(', ')}`);
console.log(`lines, -Xmx1g: ${[1e4, 1e5].map((count) => `${count} squares ${timeSquares(count).toFixed(2)} s`).join(', ')}`);
for (const level of ['fills', 'silhouette']) {
  console.log(`${level}, -Xmx512m: ${[1e4, 1e5].map((count) => `${count} tiles ${timeTiles(count, level).toFixed(2)} s`).join(', ')}`);
}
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
