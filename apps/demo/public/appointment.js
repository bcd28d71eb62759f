const booked = document.querySelector('#booked');

document.querySelector('[name=insurance]').when = ({ insured }) => insured === 'yes';

document.querySelector('hx-form').addEventListener('hx-response', ({ target, detail }) => {
  target.closest('hx-card').hidden = true;
  booked.textContent = `Your reference is ${detail.body.reference}.`;
  booked.open = true;
  booked.updateComplete.then(() => booked.focus());
});
