import { find } from './find.js';

const booked = find('hx-alert', '#booked');

find('hx-wizard-step', '[name=insurance]').when = ({ insured }) => insured === 'yes';

find('hx-form').addEventListener('hx-response', async (event) => {
  const { body } = /** @type {CustomEvent<{ body: { reference: string } }>} */ (event).detail;
  find('hx-card').hidden = true;
  booked.textContent = `Your reference is ${body.reference}.`;
  booked.open = true;
  await booked.updateComplete;
  booked.focus();
});
