// npm run bench -- [--rounds N] [--smoke] [word…]
// Runs each workload and scenario whose file name holds one of the words, or all of them.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../../../tools/browsers/chromium.ts';
import { write } from '../../../tools/files.ts';
import { reports } from '../../../tools/paths.ts';
import { kilobytes } from '../../../tools/size.ts';
import { runWorkload, type Result } from './run.ts';
import { printScenario, runScenario, type Figures, type Scenario } from './scenario.ts';
import { BASELINES, OURS, type Workload } from './workload.ts';

const { values, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '11' },
    // Only proves that every workload runs: a few instances, once, and no report.
    smoke: { type: 'boolean', default: false },
  },
});
const plan = values.smoke
  ? { warmUps: 0, rounds: 1 }
  : { warmUps: 2, rounds: Number(values.rounds) };
if (!Number.isInteger(plan.rounds) || plan.rounds < 1) {
  throw new Error(`--rounds takes a whole number from 1: ${values.rounds}`);
}
const chosen = (folder: string) =>
  readdirSync(join(import.meta.dirname, folder)).filter(
    (file) => !words.length || words.some((word) => file.includes(word)),
  );
const files = chosen('workloads');
const scenarioFiles = chosen('scenarios');
if (!files.length && !scenarioFiles.length)
  throw new Error(`No workload's or scenario's file name holds ${words.join(' or ')}.`);

const quantile = ({ times }: Result, share: number) =>
  times[Math.round((times.length - 1) * share)] ?? NaN;

function print(name: string, results: Result[]) {
  const peers = results.filter(({ contender }) => ![OURS, ...BASELINES].includes(contender));
  const fastestPeer = Math.min(...peers.map((peer) => quantile(peer, 0.5)));
  const rows = results.map((result) => [
    result.contender,
    quantile(result, 0.5).toFixed(1),
    `${quantile(result, 0.25).toFixed(1)}–${quantile(result, 0.75).toFixed(1)}`,
    (quantile(result, 0.5) / fastestPeer).toFixed(2),
    result.update.toFixed(1),
    kilobytes(result.heap),
    result.coldLoad.toFixed(0),
    kilobytes(result.bytes),
    result.tenfold?.toFixed(1) ?? '',
  ]);
  console.log();
  const head = [
    'median ms',
    'quartiles',
    '× best peer',
    'update ms',
    'heap KB each',
    'cold load ms',
    'KB with Lit',
    '× for 10×',
  ];
  for (const row of [[name, ...head], ...rows]) {
    console.log(row.map((cell, i) => (i ? cell.padStart(14) : cell.padEnd(24))).join(''));
  }
}

const browser = await launchChromium(['--js-flags=--expose-gc']);
const machine = `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown'}`;
console.log(`Markup to layout; rounds: ${plan.rounds}; ${machine}`);

const workloads: Record<string, Result[]> = {};
for (const file of files) {
  const { default: workload } = (await import(`./workloads/${file}`)) as { default: Workload };
  const count = values.smoke ? Math.min(workload.count, 3) : workload.count;
  try {
    const results = await runWorkload(browser, { ...workload, count }, plan);
    workloads[workload.name] = results;
    if (values.smoke) console.log(`✓ ${file}`);
    else print(workload.name, results);
  } catch (error) {
    console.log(`\n✗ ${workload.name} did not run. ${String(error)}`);
    process.exitCode = 1;
  }
}

const scenarios: Record<string, Record<string, Figures>> = {};
for (const file of scenarioFiles) {
  const { default: scenario } = (await import(`./scenarios/${file}`)) as { default: Scenario };
  try {
    const results = await runScenario(browser, scenario, { ...plan, smoke: values.smoke });
    scenarios[scenario.name] = results;
    if (values.smoke) console.log(`✓ ${file}`);
    else printScenario(scenario, results);
  } catch (error) {
    console.log(`\n✗ ${scenario.name} did not run. ${String(error)}`);
    process.exitCode = 1;
  }
}
await browser.close();
if (!values.smoke)
  write(join(reports, 'bench.json'), JSON.stringify({ machine, workloads, scenarios }, null, 2));
