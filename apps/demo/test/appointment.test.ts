import assert from 'node:assert/strict';
import { it } from 'node:test';
import { appointments, itHoldsStill, open, server } from './support.ts';

const failedRequest = /Failed to load resource/;
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const heading = (page, name) => page.getByRole('heading', { name, level: 2 }).waitFor();

async function fillIn(t, day) {
  const page = await open(t, '/appointment.html', failedRequest);
  for (const [name, text] of Object.entries({
    'Full name': 'Sample Patient',
    Month: '2',
    Day: '29',
    Year: '1980',
  }))
    await page.getByRole('textbox', { name, exact: true }).fill(text);
  await press(page, 'Continue');
  await page.locator('hx-date-picker input').first().fill(day);
  return page;
}

/** The server acts on the next request, and the connection drops in the middle of its answer. */
function dropNextAnswer() {
  server.prependListener('request', function cut({ method, socket }, response) {
    if (method !== 'POST') return;
    server.off('request', cut);
    response.end = () => response.write('{', () => socket.destroy());
  });
}

it('survives a reload and a dropped connection, and is booked once', async (t) => {
  const before = appointments.booked;
  const page = await fillIn(t, '2030-03-04');
  await page.reload();
  await heading(page, 'Your visit');
  await press(page, 'Continue');
  assert.match(
    (await page.getByRole('definition').allInnerTexts()).join(),
    /Sample Patient.*1980.*2030/,
  );
  dropNextAnswer();
  await press(page, 'Send request');
  await page.getByText(`DEMO-${before + 1}`).waitFor();
  assert.equal(appointments.booked, before + 1);
  assert.equal(await page.evaluate(() => sessionStorage.length), 0);
});

it('is booked once when the user reloads after an interruption and sends again', async (t) => {
  const before = appointments.booked;
  const page = await fillIn(t, '2030-03-04');
  await press(page, 'Continue');
  await page.locator('hx-form').evaluate((form) => (form.idempotent = false));
  dropNextAnswer();
  await press(page, 'Send request');
  await page.getByText('can’t tell whether this arrived').waitFor();
  await page.reload();
  await heading(page, 'Check your answers');
  await press(page, 'Send request');
  await page.getByText(`DEMO-${before + 1}`).waitFor();
  assert.equal(appointments.booked, before + 1);
});

it("goes back to the step of the server's error", async (t) => {
  const page = await fillIn(t, '2030-03-03');
  await press(page, 'Continue');
  await press(page, 'Send request');
  await heading(page, 'Your visit');
  await page.getByText('The clinic is closed at weekends').waitFor();
});

itHoldsStill('/appointment.html', [1280, 320], 720);
