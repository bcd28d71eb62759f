import type { Page } from 'playwright-core';
import { drawer, scriptWeight } from '../draw.ts';
import type { Figures, Scenario } from '../scenario.ts';

/** A pulse each minute. */
const readings = (length: number) =>
  Array.from({ length }, (_, at) => ({
    date: Date.UTC(2026, 0, 1) + at * 60_000,
    value: Math.round(75 + 15 * Math.sin(at / 300) + 5 * Math.sin(at * at)),
  }));

async function measure(drawn: string, page: Page, smoke: boolean): Promise<Figures> {
  const draw = await drawer(page);
  await draw(readings(10));
  const time = await draw(readings(smoke ? 1000 : 100_000));
  await page.locator(drawn).first().waitFor({ state: 'attached' });
  return { 'scripts, KB': await scriptWeight(page), 'draw, CPU ms': time };
}

const ours = {
  imports: ['@helixui/library/components/hx-vitals-chart'],
  script: `globalThis.draw = (container, observations) => {
    const chart = document.createElement('hx-vitals-chart');
    container.append(Object.assign(chart, { label: 'Pulse', unit: '/min', observations }));
    return chart.updateComplete;
  };`,
  measure: measure.bind(null, 'hx-vitals-chart svg path'),
};

/** Runs in the page. Through JSON, each has objects and strings of its own, as a server's would. */
function asObservations(all: ReturnType<typeof readings>): unknown {
  const pulse = (value: number) => ({
    value,
    unit: 'beats/minute',
    system: 'http://unitsofmeasure.org',
    code: '/min',
  });
  const observations = all.map(({ date, value }) => ({
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code: '8867-4' }] },
    subject: { reference: 'Patient/sample' },
    effectiveDateTime: new Date(date).toISOString(),
    valueQuantity: pulse(value),
    referenceRange: [{ low: pulse(60), high: pulse(100) }],
  }));
  return JSON.parse(JSON.stringify(observations));
}

export default {
  name: 'A chart of 100,000 readings',
  targets: { 'draw, CPU ms': 100 },
  contenders: {
    HelixUI: ours,
    'Ours, FHIR': {
      ...ours,
      script: `${ours.script} globalThis.prepare = ${String(asObservations)};`,
    },
    uPlot: {
      packages: ['uplot@1.6.32'],
      imports: ['uplot/dist/uPlot.min.css'],
      script: `import uPlot from 'uplot';
        globalThis.prepare = (all) => [all.map(({ date }) => date / 1000), all.map(({ value }) => value)];
        globalThis.draw = (container, data) => {
          new uPlot({ width: 1200, height: 384, series: [{}, { stroke: 'teal' }] }, data, container);
        };`,
      measure: measure.bind(null, 'canvas'),
    },
    // Set up as its guide to performance says: parsed data, no animation, and decimation.
    'Chart.js': {
      packages: ['chart.js@4.6.3'],
      imports: [],
      script: `import { Chart, Decimation, LinearScale, LineController, LineElement, PointElement, Tooltip } from 'chart.js';
        Chart.register(Decimation, LinearScale, LineController, LineElement, PointElement, Tooltip);
        globalThis.prepare = (all) => all.map(({ date, value }) => ({ x: date, y: value }));
        globalThis.draw = (container, data) => {
          new Chart(container.appendChild(document.createElement('canvas')), {
            type: 'line',
            data: { datasets: [{ data, pointRadius: 0 }] },
            options: {
              animation: false,
              parsing: false,
              aspectRatio: 3,
              scales: { x: { type: 'linear' } },
              plugins: { decimation: { enabled: true } },
            },
          });
        };`,
      measure: measure.bind(null, 'canvas'),
    },
  },
} satisfies Scenario;
