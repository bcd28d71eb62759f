import { expect, mount, settle } from '../../test/index.js';
import { HelixTextInput } from '../components/hx-text-input/index.js';
import { HelixElement } from './element.js';
import { property } from './public-property.js';

let count = 0;
function register(element) {
  const tag = `x-property-${count++}`;
  customElements.define(tag, element);
  return tag;
}

describe('a subclass whose constructor sets reflected properties', () => {
  const tag = register(
    class extends HelixTextInput {
      constructor() {
        super();
        this.required = true;
        this.name = 'dose';
      }
    },
  );

  it('is made by createElement, and takes part in a form', () => {
    const field = document.createElement(tag);
    expect(field).to.be.instanceOf(HelixTextInput);
    const form = mount('<form></form>').firstElementChild;
    form.append(field);
    expect(form.checkValidity()).to.equal(false);
    expect([...new FormData(form).keys()]).to.deep.equal(['dose']);
  });

  it('gives way to its markup', () => {
    const field = mount(`<${tag} name="weight"></${tag}>`).firstElementChild;
    expect([field.name, field.getAttribute('name')]).to.deep.equal(['weight', 'weight']);
  });

  it('leaves our own elements reflecting at once', () => {
    const field = Object.assign(document.createElement('hx-text-input'), { name: 'dose' });
    expect(field.getAttribute('name')).to.equal('dose');
  });
});

describe("Lit's options", () => {
  function elementWith(options, attribute = '') {
    class Probe extends HelixElement {
      renders = 0;
      render() {
        this.renders++;
      }
    }
    property(options)(Probe.prototype, 'codes');
    const tag = register(Probe);
    return mount(`<${tag} ${attribute}></${tag}>`).firstElementChild;
  }

  it('reads an attribute through a converter', () => {
    const element = elementWith({ converter: (text) => text?.split(',') }, 'codes="a,b"');
    expect(element.codes).to.deep.equal(['a', 'b']);
  });

  it('reflects through a converter, and keeps the very value assigned', () => {
    const converter = {
      fromAttribute: (text) => text?.split('|'),
      toAttribute: (list) => list.join('|'),
    };
    const element = elementWith({ converter, reflect: true });
    const codes = (element.codes = ['c', 'd']);
    expect(element.getAttribute('codes')).to.equal('c|d');
    expect(element.codes).to.equal(codes);
  });

  it('renders only when hasChanged says so', async () => {
    const element = elementWith({ hasChanged: (now, old) => now.length !== old?.length });
    for (const codes of ['ab', 'cd', 'ef']) {
      element.codes = codes;
      await settle();
    }
    expect(element.renders).to.equal(1);
  });
});
