import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  hover,
  isShown,
  itInChromium,
  overlaySuite,
  part,
  press,
  settle,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import './index.js';

const tooltip = (attributes = '', trigger = '<hx-button>Dose</hx-button>') =>
  `<hx-tooltip ${attributes}>${trigger}<span slot="content">Last given at noon</span></hx-tooltip>`;
const shows = (host) => isShown(part(host, 'tooltip'));

describe('hx-tooltip', () => {
  elementSuite({
    tag: 'hx-tooltip',
    markup: tooltip(),
    exercise: (host) => host.firstChild.focus(),
  });

  overlaySuite({
    tag: 'hx-tooltip',
    markup: `<input>${tooltip('show-delay="0" hide-delay="60000"')}`,
    opener: (host) => host.firstChild,
    open: (host) => hover(host.firstChild),
  });

  it('shows on keyboard focus, above its control, and goes on blur', async () => {
    const before = await fixture(`<input style="margin-top: 99px">${tooltip()}<input>`);
    const host = before.nextSibling;
    before.focus();
    await press('Tab');
    expect(part(host, 'tooltip').getBoundingClientRect().bottom).to.be.within(50, host.offsetTop);
    await press('Tab');
    expect(shows(host)).to.equal(false);
  });

  it('stays while it is hovered itself', async () => {
    const host = await fixture(tooltip('show-delay="0" hide-delay="0"'));
    await hover(host);
    await until(() => shows(host));
    await hover(part(host, 'tooltip'));
    await settle();
    expect(shows(host)).to.equal(true);
    await hover([500, 400]);
    await until(() => !shows(host));
  });

  it("adds to a native trigger's description, and takes that away again", async () => {
    const host = await fixture(tooltip('', '<button aria-describedby="own">Dose</button>'));
    const [trigger, content] = host.children;
    expect(trigger.getAttribute('aria-describedby')).to.equal(`own ${content.id}`);
    content.remove();
    await settle();
    expect(trigger.getAttribute('aria-describedby')).to.equal('own');
  });

  itInChromium('describes its control while closed, unless it only repeats the name', async () => {
    const triggers = [
      '<hx-button>A</hx-button>',
      '<button>B</button>',
      '<button aria-label="Last given at noon"></button>',
    ];
    await fixture(triggers.map((trigger) => tooltip('', trigger)).join(''));
    const heard = (await accessibleNodes('button')).map(({ description }) => description);
    expect(heard).to.eql(['Last given at noon', 'Last given at noon', undefined]);
  });
});
