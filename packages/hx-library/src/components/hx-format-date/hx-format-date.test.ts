import { consoleMessages, elementSuite, expect, fixture, shownText } from '../../../test/index.js';
import './index.js';

const markup = `<hx-format-date date="2026-10-04"></hx-format-date>`;

describe('hx-format-date', () => {
  elementSuite({ tag: 'hx-format-date', markup });

  const written = async (attributes) =>
    shownText(await fixture(`<p lang="en-US"><hx-format-date ${attributes}></hx-format-date></p>`));

  it('shows the same day in every time zone', async () => {
    for (const zone of ['America/Anchorage', 'Australia/Sydney', 'Pacific/Apia'])
      expect(await written(`date="2026-10-04" time-zone="${zone}"`)).to.equal('Oct 4, 2026');
  });

  it('writes the fields asked for, and makes up none', async () => {
    expect(await written('date="2026-10-04" lang="de" month="long" day="numeric"')).to.equal(
      '4. Oktober',
    );
    expect(await written('date="1961-04" day="numeric" month="long" year="numeric"')).to.equal(
      'April 1961',
    );
    expect(await written('date="1961"')).to.equal('1961');
    expect(await written('date="2026-10-04" hour="numeric"')).to.equal('Oct 4, 2026');
    expect(
      await written(
        'date="2026-10-04T05:15Z" time-zone="America/Chicago" hour="2-digit" minute="2-digit" hour-format="24"',
      ),
    ).to.equal('00:15');
    expect(await written('')).to.equal('');
  });

  it('shows what it cannot read as given, and keeps it out of the console', async () => {
    const messages = consoleMessages();
    for (const date of ['2026-02-30', '03/04/2026', '2026-13', '2026-03-04T25:00'])
      expect(await written(`date="${date}"`)).to.equal(date);
    expect(messages).to.have.length(4);
    expect(messages.join()).not.to.include('02-30');
  });

  it('says how long ago, counting days by the calendar', async () => {
    const now = new Date();
    const day = (by) =>
      new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + by))
        .toISOString()
        .slice(0, 10);
    expect(await written(`relative date="${day(0)}"`)).to.equal('today');
    expect(await written(`relative date="${day(-1)}"`)).to.equal('yesterday');
    expect(await written(`relative numeric="always" date="${day(1)}"`)).to.equal('in 1 day');
    expect(await written(`relative date="${now.getFullYear() - 5}"`)).to.equal('5 years ago');
    expect(await written(`relative date="${new Date(now - 7_300_000).toISOString()}"`)).to.equal(
      '2 hours ago',
    );
  });
});
