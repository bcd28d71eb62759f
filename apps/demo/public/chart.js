import { columns, makeResults, patient } from './chart-data.js';

const find = (selector) => document.querySelector(selector);

find('hx-patient-banner').patient = patient;
find('#ssn').data = '000-12-3456';
find('#insurance').data = 'SAMPLE-77041';

const table = Object.assign(find('hx-data-table'), { columns, rows: makeResults(100_000) });
find('#search').addEventListener('input', ({ target }) => (table.filter = target.value));
find('#download').addEventListener('click', () => {
  // The byte order mark tells Excel that the text is UTF-8.
  const href = URL.createObjectURL(new Blob(['\ufeff', table.toCSV()], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'results.csv' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});

/** A real chart would send these to its server. */
function log(text) {
  const textContent = `${new Date().toLocaleTimeString()}: ${text}`;
  find('#audit').prepend(Object.assign(document.createElement('hx-list-item'), { textContent }));
}
document.addEventListener('hx-phi-access', ({ detail }) =>
  log(`${detail.action} ${detail.fieldId}`),
);
document.addEventListener('hx-acknowledge', ({ detail }) =>
  log(`acknowledge ${detail.severity} alert`),
);
document.addEventListener('hx-timeout', () => location.assign('./'));
