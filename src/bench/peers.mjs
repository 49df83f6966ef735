// The ways to do without Arcless. They leave the arcs to svgpath.
//   node peers.mjs svgo|regex INPUT OUTPUT   a file or a folder
//   node peers.mjs preset INPUT OUTPUT       svgo's default preset, its way to flatten
//   node peers.mjs usvg INPUT OUTPUT         the simplified document of native usvg
//   node peers.mjs text INPUT OUTPUT         the same, with the installed fonts
//   node peers.mjs skia INPUT OUTPUT         the round strokes of Lucide's icons as one outline
//   node peers.mjs warm PATHS                prints the milliseconds of one warm pass
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import svgpath from 'svgpath';

const [peer, input, output] = process.argv.slice(2);
const unarc = (data) => (/[Aa]/.test(data) ? svgpath(data).unarc().toString() : data);

function timeWarmPass() {
  const paths = readFileSync(input, 'utf8').split('\n');
  const passes = [];
  while (passes.length < 5) {
    const start = performance.now();
    for (const data of paths) unarc(data);
    passes.push(performance.now() - start);
  }
  console.log(passes.slice(2).sort((a, b) => a - b)[1]);
}

/** The path data of one of the few shapes that Lucide has. */
function pathData(name, { d, points, x = 0, y = 0, width, height, cx, cy, r, rx = r, ry = rx, x1, y1, x2, y2 }) {
  if (name === 'path') return d;
  if (name === 'line') return `M${x1} ${y1} ${x2} ${y2}`;
  if (points) return `M${points}${name === 'polygon' ? 'z' : ''}`;
  const [a, b] = [rx ?? ry ?? 0, ry ?? 0].map(Number);
  const arc = (dx, dy) => `a${a} ${b} 0 0 1 ${dx} ${dy}`;
  if (name !== 'rect') return `M${cx - a} ${cy}${arc(2 * a, 0)}${arc(-2 * a, 0)}z`;
  const [w, h] = [width - 2 * a, height - 2 * b];
  return `M${+x + a} ${y}h${w}${arc(a, b)}v${h}${arc(-a, b)}h${-w}${arc(-a, -b)}v${-h}${arc(a, -b)}z`;
}

function outline(skia, text) {
  const pen = { width: 2, cap: skia.StrokeCap.Round, join: skia.StrokeJoin.Round, precision: 50 };
  const paths = [new skia.Path()];
  let union = paths[0];
  for (const [, name, rest] of text.matchAll(/<(path|line|polyline|polygon|rect|circle|ellipse)\s([^>]*)>/g)) {
    const attributes = Object.fromEntries([...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map((match) => match.slice(1)));
    const center = skia.Path.MakeFromSVGString(pathData(name, attributes));
    const stroke = center?.makeStroked(pen);
    const joined = stroke && skia.Path.MakeFromOp(union, stroke, skia.PathOp.Union);
    paths.push(center, stroke, joined);
    union = joined ?? union;
  }
  paths.push(union.makeAsWinding());
  const data = (paths.at(-1) ?? union).toSVGString();
  paths.forEach((path) => path?.delete());
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${data}"/></svg>`;
}

async function convertFiles() {
  let convert = (text) => text.replace(/(?<=\sd=")[^"]*/g, unarc);
  if (peer === 'svgo') {
    const { optimize } = await import('svgo');
    const visitor = {
      element: {
        enter(node) {
          if (node.attributes.d) node.attributes.d = unarc(node.attributes.d);
        },
      },
    };
    convert = (text) => optimize(text, { plugins: [{ name: 'arcs', fn: () => visitor }] }).data;
  }
  if (peer === 'usvg' || peer === 'text') {
    const { Resvg } = await import('@resvg/resvg-js');
    convert = (text) => new Resvg(text, { logLevel: 'off', font: { loadSystemFonts: peer === 'text' } }).toString();
  }
  if (peer === 'preset') {
    const { optimize } = await import('svgo');
    convert = (text) => optimize(text).data;
  }
  if (peer === 'skia') {
    const skia = await (await import('canvaskit-wasm')).default();
    convert = (text) => outline(skia, text);
  }
  const save = (from, to) => {
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, convert(readFileSync(from, 'utf8')));
  };
  if (statSync(input).isFile()) return save(input, output);
  for (const name of readdirSync(input, { recursive: true })) {
    if (name.endsWith('.svg')) save(join(input, name), join(output, name));
  }
}

await (peer === 'warm' ? timeWarmPass() : convertFiles());
