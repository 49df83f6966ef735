// Arcless beside its peers. The machine's speed drifts, so each round runs every contender once,
// and a ratio is the median of the rounds' own ratios.
import { cpSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import svgpath from 'svgpath';
import { describeMachine, median, run } from './measure.mjs';

const [classpath, ...parts] = process.argv.slice(2);
const ICON = 'icons/lucide/house.svg';

/** Prints the median of each figure, and of each listed ratio between two of them. */
function compare(title, rounds, measureRound, ratios) {
  const results = Array.from({ length: rounds }, measureRound);
  const show = (name, values) => {
    const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map((x) => x.toPrecision(3));
    console.log(`  ${name.padEnd(32)}${middle.padStart(8)}   (${low} to ${high})`);
  };
  console.log(`\n${title}, ${rounds} rounds`);
  for (const name of Object.keys(results[0])) show(name, results.map((round) => round[name]));
  for (const [a, b] of ratios.filter(([, peer]) => peer in results[0])) show(`${a} / ${b}`, results.map((round) => round[a] / round[b]));
}

/** Each peer runs between the two benchmarks that are compared with it, so that little can drift. */
function throughputs() {
  const perSecond = (milliseconds) => statSync('paths.txt').size / 1000 / Number(milliseconds);
  const round = {};
  const jmh = (name) => {
    run(['java', '-cp', classpath, 'org.openjdk.jmh.Main', name, '-foe', 'true', '-rf', 'json', '-rff', 'jmh.json']);
    round[name] = perSecond(median(JSON.parse(readFileSync('jmh.json'))[0].primaryMetric.rawData.flat()));
  };
  jmh('convertPath');
  round.svgpath = perSecond(run(['node', 'peers.mjs', 'warm', 'paths.txt']).stdout);
  ['normalizePath', 'batikShape', 'path2DSink'].forEach(jmh);
  if (existsSync('kurbo')) [round.kurbo, round.kurboFlatten] = run(['./kurbo', 'paths.txt']).stdout.split(' ').map(perSecond);
  jmh('polylines');
  return round;
}

/** Rounds of whole processes, each of which starts from what `prepare` leaves on the disk. */
function processes(commands, prepare) {
  const time = (command) => {
    prepare();
    run(['sync']);
    return run(command).seconds;
  };
  Object.values(commands).forEach(time); // Fills the caches, the launcher's among them.
  return () => Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, time(command)]));
}

const remove = (name) => rmSync(name, { recursive: true, force: true });

function intoNew(input, output) {
  const commands = {
    launcher: ['../arcless', input, '-o', output],
    jar: ['java', '-jar', '../arcless.jar', input, '-o', output],
    regex: ['node', 'peers.mjs', 'regex', input, output],
    svgo: ['node', 'peers.mjs', 'svgo', input, output],
  };
  return processes(commands, () => remove(output));
}

function inPlace() {
  const commands = { launcher: ['../arcless', '-w', 'out'], regex: ['node', 'peers.mjs', 'regex', 'out', 'out'] };
  return processes(commands, () => {
    remove('out');
    cpSync('icons', 'out', { recursive: true });
  });
}

function flatten() {
  const commands = {
    launcher: ['../arcless', '--flatten', 'icons/flags', '-o', 'out'],
    redraw: ['../arcless', '--redraw', 'paths', 'icons/flags', '-o', 'out'],
    svgo: ['node', 'peers.mjs', 'preset', 'icons/flags', 'out'],
  };
  return processes(commands, () => remove('out'));
}

function redraw() {
  const commands = {
    launcher: ['../arcless', '--redraw', 'paths', 'icons', '-o', 'out'],
    fills: ['../arcless', '--redraw', 'fills', 'icons', '-o', 'out'],
    lines: ['../arcless', '--redraw', 'lines', '--allow-loss', 'icons', '-o', 'out'],
    usvg: ['node', 'peers.mjs', 'usvg', 'icons', 'out'],
  };
  return processes(commands, () => remove('out'));
}

/** The diagrams are other people's work, so the variable DIAGRAMS names a folder of them. */
function diagrams() {
  const folder = process.env.DIAGRAMS;
  if (!folder) return console.log('\nThe diagrams are skipped: set DIAGRAMS to the absolute path of a folder of them');
  const commands = {
    launcher: ['../arcless', '--redraw', 'paths', '--allow-loss', '-q', folder, '-o', 'out'],
    usvg: ['node', 'peers.mjs', 'text', folder, 'out'],
  };
  compare('The diagrams redrawn as paths, seconds', 7, processes(commands, () => remove('out')), [['launcher', 'usvg']]);
}

function outline() {
  const commands = {
    launcher: ['../arcless', '--redraw', 'silhouette', 'icons/lucide', '-o', 'out'],
    skia: ['node', 'peers.mjs', 'skia', 'icons/lucide', 'out'],
  };
  return processes(commands, () => remove('out'));
}

/** The size of each converter's output, and the cubics that it adds. */
function compareOutput() {
  const read = (file) => readFileSync(file, 'utf8').trimEnd().split('\n');
  const cubics = (paths) => paths.flatMap((data) => svgpath(data).segments).filter(([command]) => /[cs]/i.test(command)).length;
  run(['../arcless', '--lines', 'paths.txt', '-o', 'out.txt']);
  const input = read('paths.txt');
  console.log('\nOutput');
  for (const [name, paths] of [['Arcless', read('out.txt')], ['svgpath', input.map((data) => `${svgpath(data).unarc()}`)]]) {
    console.log(`  ${name}: ${((paths.join('\n').length + 1) / 1e6).toFixed(2)} MB, ${cubics(paths) - cubics(input)} cubics`);
  }
}

const BESIDE_PEERS = [['launcher', 'regex'], ['launcher', 'svgo']];
const PARTS = {
  paths() {
    if (!existsSync('kurbo')) console.log('kurbo is skipped: it needs rustc and librust-kurbo-dev');
    compareOutput();
    compare('Path data, MB/s', 9, throughputs, [
      ['convertPath', 'svgpath'],
      ['normalizePath', 'svgpath'],
      ['path2DSink', 'batikShape'],
      ['path2DSink', 'kurbo'],
      ['polylines', 'kurboFlatten'],
    ]);
  },
  folder: () => compare('The icon folder, seconds', 9, intoNew('icons', 'out'), BESIDE_PEERS),
  'in-place': () => compare('The icon folder in place, seconds', 5, inPlace(), BESIDE_PEERS),
  flatten: () => compare('The flags, flattened and redrawn, seconds', 5, flatten(), [['launcher', 'svgo'], ['redraw', 'launcher']]),
  redraw: () => compare('The icon folder redrawn as paths, fills and lines, seconds', 7, redraw(), [['launcher', 'usvg']]),
  diagrams,
  outline: () => compare('Lucide as silhouettes, seconds', 9, outline(), [['launcher', 'skia']]),
  icon: () => compare('One icon, seconds', 31, intoNew(ICON, 'out.svg'), BESIDE_PEERS),
};
describeMachine();
for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) PARTS[part]();
