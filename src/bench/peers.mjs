// The ways to do without Arcless. They leave the arcs to svgpath.
//   node peers.mjs svgo|regex INPUT OUTPUT   a file or a folder
//   node peers.mjs preset INPUT OUTPUT       svgo's default preset, its way to flatten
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
  if (peer === 'preset') {
    const { optimize } = await import('svgo');
    convert = (text) => optimize(text).data;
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
