import { afterTest, expect, fixture, frame, mount, part, settle } from '../../test/index.js';
import '../components/hx-button/index.js';
import '../components/hx-dialog/index.js';
import '../components/hx-prose/index.js';
import '../components/hx-text-input/index.js';

async function otherDocument() {
  const iframe = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
  const loaded = new Promise((resolve) => (iframe.onload = resolve));
  mount().append(iframe);
  await loaded;
  return iframe.contentDocument;
}

const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);
const groundOf = (button) => styleOf(part(button, 'button')).backgroundColor;
const key = (target, type, name) =>
  target.dispatchEvent(
    new target.ownerDocument.defaultView.KeyboardEvent(type, {
      key: name,
      bubbles: true,
      composed: true,
      cancelable: true,
    }),
  );

describe('in another document', () => {
  it('an element keeps its styles, there and back', async () => {
    const button = await fixture('<hx-button>Save</hx-button>');
    const [home, ground] = [button.parentNode, groundOf(button)];
    (await otherDocument()).body.append(button);
    expect(groundOf(button)).to.equal(ground);
    home.append(button);
    expect(groundOf(button)).to.equal(ground);
  });

  it('one that has never been drawn draws as at home', async () => {
    const ground = groundOf(await fixture('<hx-button>Save</hx-button>'));
    const button = (await otherDocument()).body.appendChild(document.createElement('hx-button'));
    await button.updateComplete;
    expect(groundOf(button)).to.equal(ground);
  });

  it('styles that come from properties follow too', async () => {
    const prose = await fixture('<hx-prose max-width="100"></hx-prose>');
    (await otherDocument()).body.append(prose);
    await prose.updateComplete;
    expect(styleOf(prose).maxWidth).to.equal('100px');
  });

  it("Enter submits that document's form", async () => {
    const { body } = await otherDocument();
    body.innerHTML = '<form></form>';
    const field = Object.assign(document.createElement('hx-text-input'), { name: 'n', value: 'A' });
    body.firstChild.append(field);
    let posted;
    body.addEventListener('submit', (event) => {
      event.preventDefault();
      posted = new FormData(event.target).get('n');
    });
    key(field.control, 'keypress', 'Enter');
    expect(posted).to.equal('A');
  });

  it('a field prints whole, also in a frame that has been written anew', async () => {
    const other = await otherDocument();
    for (const value of ['First patient', 'Second patient']) {
      other.open().close();
      const field = Object.assign(document.createElement('hx-text-input'), { value });
      other.body.append(field);
      other.defaultView.dispatchEvent(new Event('beforeprint'));
      const printed = field.shadowRoot.querySelector('.printed')?.textContent;
      other.defaultView.dispatchEvent(new Event('afterprint'));
      expect(printed).to.equal(value);
    }
  });

  it('a dialog holds that page still, and closes on its Escape', async () => {
    const dialog = await fixture('<hx-dialog modal heading="Dose"><p>Text</p></hx-dialog>');
    const other = await otherDocument();
    afterTest(() => dialog.remove());
    other.body.append(dialog);
    dialog.open = true;
    await settle();
    await frame();
    expect(styleOf(other.documentElement).overflowY).to.equal('hidden');
    expect(styleOf(document.documentElement).overflowY).to.equal('visible');
    key(other.body, 'keydown', 'Escape');
    expect(dialog.open).to.equal(false);
  });
});
