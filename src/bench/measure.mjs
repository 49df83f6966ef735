// What the benchmarks share: running a process, and medians.
import { spawnSync } from 'node:child_process';
import os from 'node:os';

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a command to its end, and gives its output and its seconds. A failure ends the benchmark. */
export function run([program, ...args]) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function describeMachine() {
  const java = run(['java', '--version']).stdout.split('\n')[0];
  console.log(`${os.availableParallelism()} x ${os.cpus()[0].model}, ${java}, Node.js ${process.version}`);
}
