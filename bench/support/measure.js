import { spawnSync } from 'node:child_process';
import { CLI } from './data.js';

// Linux carries `maxRSS` over from the parent process, so there the high-water mark of the process's own memory is read.
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  const status = '/proc/self/status';
  const peakKib = () =>
    existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))[1] : process.resourceUsage().maxRSS;
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    writeSync(3, JSON.stringify([Number(peakKib()), user + system]));
  });
`)}`;

export const median = (values) => values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];

/** The shortest of several runs, which is the one that other work disturbed least. */
export function bestMs(run, rounds = 5) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** As `bestMs` for several contenders, which take turns so that a busy spell hits them all. */
export function bestMsOfEach(runs, rounds) {
  const times = Array.from({ length: rounds }, () => runs.map((run) => bestMs(run, 1)));
  return runs.map((_, contender) => Math.min(...times.map((round) => round[contender])));
}

/**
 * Runs the command line with its output thrown away, and returns `{ ms, cpuMs, peakMb }`.
 * @param {number | 'ignore'} stdin a file descriptor
 * @param {number} [timeoutMs] after which the run is stopped, and this throws
 */
export function runCli(args, stdin = 'ignore', expectedStatus = 0, timeoutMs = undefined) {
  const start = performance.now();
  const { status, output, error } = spawnSync(process.execPath, ['--import', REPORT_PEAK, CLI, ...args], {
    stdio: [stdin, 'ignore', 'pipe', 'pipe'],
    timeout: timeoutMs,
    killSignal: 'SIGKILL',
  });
  if (status !== expectedStatus) throw new Error(`peekson ${args.join(' ')} failed: ${error?.message ?? output[2]}`);
  const [peakKib, cpuMicroseconds] = JSON.parse(/\[[^[]*$/.exec(String(output[3]))[0]);
  return { ms: performance.now() - start, cpuMs: cpuMicroseconds / 1000, peakMb: (peakKib * 1024) / 1e6 };
}

export function speed(byteLength, ms) {
  return `${Math.round(byteLength / ms / 1e3).toLocaleString('en-US')} MB/s`;
}

/** How many times faster `ms` is than `baselineMs`; a dash where the baseline could not run. */
export function ratio(baselineMs, ms) {
  return baselineMs === undefined ? '–' : `${(baselineMs / ms).toFixed(1)}×`;
}

export function printTable(header, rows) {
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}
