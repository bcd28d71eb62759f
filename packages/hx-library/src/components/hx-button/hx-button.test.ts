import {
  accessibleNodes,
  click,
  elementSuite,
  entries,
  expect,
  fixture,
  hasFocus,
  itInChromium,
  part,
  press,
  record,
  settle,
  submits,
  typesOf,
} from '../../../test/index.js';
import '../hx-text-input/index.js';
import './index.js';

describe('hx-button', () => {
  elementSuite({ tag: 'hx-button', markup: '<hx-button>Book</hx-button>' });

  it('sends one click and one hx-click for the mouse, Enter, Space and click()', async () => {
    const button = await fixture('<hx-button>Book</hx-button>');
    const events = record(document, 'click', 'hx-click');
    await click(button);
    button.focus();
    await press('Enter', 'Space');
    button.click();
    expect(typesOf(events)).to.eql(Array(4).fill(['hx-click', 'click']).flat());
    expect(events[0].detail.originalEvent).to.equal(events[1]);
  });

  it('reads loose spellings, and gives the default for the rest', async () => {
    const button = await fixture('<hx-button variant=" Error " size="SM">Stop</hx-button>');
    expect([button.variant, button.size]).to.eql(['danger', 'sm']);
    button.setAttribute('variant', 'loud');
    button.removeAttribute('size');
    expect([button.variant, button.size]).to.eql(['primary', 'md']);
  });

  it('ignores activation while disabled', async () => {
    const button = await fixture('<hx-button disabled><b>Book</b></hx-button>');
    const events = record(document, 'click', 'hx-click');
    await click(button);
    button.click();
    expect(events).to.eql([]);
  });

  it('keeps focus and width while loading, and ignores activation', async () => {
    const form = await fixture('<form><hx-button type="submit">Book</hx-button></form>');
    const [button] = form.children;
    const [posts, events, width] = [submits(form), record(form, 'click'), button.offsetWidth];
    button.focus();
    button.loading = true;
    await press('Enter');
    await click(button);
    expect([posts, events, button.offsetWidth, hasFocus(button)]).to.eql([[], [], width, true]);
  });

  itInChromium("gives the host's ARIA to the button", async () => {
    await fixture(`<hx-button aria-label="Close" aria-expanded="true" aria-describedby="why">×</hx-button>
      <p id="why">Saves first</p>`);
    const [button] = await accessibleNodes('button');
    expect(button).to.include({ name: 'Close', expanded: true, description: 'Saves first' });
  });

  describe('in a form', () => {
    const twoButtons = `<form><input name="a" value="1"><hx-text-input name="b" value="2"></hx-text-input>
      <hx-button type="submit" name="op" value="save">Save</hx-button>
      <hx-button type="submit" name="op" value="sign" formnovalidate>Sign</hx-button>
      <hx-button type="reset">Clear</hx-button><hx-button>Help</hx-button></form>`;

    it('posts only the button that was clicked', async () => {
      const form = await fixture(twoButtons);
      const posts = submits(form);
      await click(form.children[3]);
      await click(form.children[5]);
      expect(posts).to.eql([['a=1', 'b=2', 'op=sign']]);
      expect(entries(form)).to.eql(['a=1', 'b=2']);
    });

    it('is clicked once by Enter in a native field or ours, unless disabled', async () => {
      const form = await fixture(twoButtons);
      const [posts, clicks] = [submits(form), record(form, 'click')];
      for (const disabled of [false, true]) {
        form.children[2].disabled = disabled;
        for (const field of [form.children[0], form.children[1]]) {
          field.focus();
          await press('Enter');
        }
      }
      expect(posts).to.eql(Array(2).fill(['a=1', 'b=2', 'op=save']));
      expect(clicks).to.have.length(2);
    });

    it('validates unless it has formnovalidate', async () => {
      const form = await fixture(twoButtons);
      const posts = submits(form);
      form.children[1].setCustomValidity('No');
      await click(form.children[2]);
      await click(form.children[3]);
      expect(posts.map((post) => post.at(-1))).to.eql(['op=sign']);
    });

    it('resets', async () => {
      const form = await fixture(twoButtons);
      form.children[1].value = 'other';
      await click(form.children[4]);
      expect(entries(form)).to.eql(['a=1', 'b=2']);
    });

    for (const type of ['click', 'hx-click'])
      it(`does nothing when an ancestor cancels ${type}`, async () => {
        const form = await fixture(twoButtons);
        const posts = submits(form);
        form.parentElement.addEventListener(type, (event) => event.preventDefault());
        await click(form.children[2]);
        expect(posts).to.eql([]);
      });

    it('submits although a listener stops the click', async () => {
      const form = await fixture(twoButtons);
      const posts = submits(form);
      form.addEventListener('click', (event) => event.stopPropagation());
      await click(form.children[2]);
      await settle();
      expect(posts).to.have.length(1);
    });
  });

  describe('with href', () => {
    it('is a real link', async () => {
      const button = await fixture('<hx-button hx-href="#results">Results</hx-button>');
      await click(button);
      expect(location.hash).to.equal('#results');
      button.target = '_blank';
      await settle();
      expect(part(button, 'button').rel).to.equal('noopener noreferrer');
    });

    it('leads nowhere while disabled, or to a script', async () => {
      for (const attributes of ['href="#x" disabled', 'href="java&#9;script:alert(1)"']) {
        const button = await fixture(`<hx-button ${attributes}>Go</hx-button>`);
        expect(part(button, 'button').hasAttribute('href')).to.equal(false);
      }
    });
  });
});
