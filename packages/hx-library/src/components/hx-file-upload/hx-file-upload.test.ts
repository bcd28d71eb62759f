import { focusedField, leave } from '../../../test/field.js';
import {
  detailsOf,
  elementSuite,
  entries,
  expect,
  focusedElement,
  formControlSuite,
  part,
  press,
  record,
  shownText,
} from '../../../test/index.js';
import { toFileList } from './files.js';
import './index.js';

const upload = (attributes) => focusedField('hx-file-upload', attributes);
const file = (name, size = 1) => new File(['x'.repeat(size)], name, { lastModified: 1 });

/** What the browser does when its file chooser closes, which no test can drive. */
function pick(field, ...files) {
  const input = field.control ?? field;
  input.files = toFileList(files);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function send(target, type, key, ...files) {
  const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
  target.dispatchEvent(Object.assign(event, { [key]: { files, items: [] } }));
}

describe('hx-file-upload', () => {
  const keepChooserShut = (event) =>
    event.composedPath()[0].type === 'file' &&
    event.composedPath()[0].localName === 'input' &&
    event.preventDefault();
  before(() => addEventListener('click', keepChooserShut, true));
  after(() => removeEventListener('click', keepChooserShut, true));

  elementSuite({
    tag: 'hx-file-upload',
    markup: '<hx-file-upload label="Letters"></hx-file-upload>',
    exercise: (field) => field.focus(),
  });

  formControlSuite({
    ours: (attributes) => `<hx-file-upload ${attributes}></hx-file-upload>`,
    native: (attributes) => `<input type="file" ${attributes}>`,
    edit: (field) => pick(field, file('a.pdf')),
    assign: (field) => (field.files = toFileList([file('b.pdf')])),
  });

  it('refuses files by name and reason, and keeps the others', async () => {
    const field = await upload('multiple accept=".pdf, image/*" max-size="2000" max-files="2"');
    const [uploads, errors] = [record(field, 'hx-upload'), record(field, 'hx-error')];
    const files = [
      file('A.PDF'),
      file('b.exe'),
      file('c.pdf', 2001),
      file('d.heic'),
      file('e.pdf'),
    ];
    send(field.control, 'drop', 'dataTransfer', ...files);
    expect(entries(field.form)).to.eql(['a=A.PDF', 'a=d.heic']);
    expect([...part(field, 'refusals').children].map(shownText)).to.eql([
      'b.exe was not added. Choose a file of type .pdf, image/*',
      'c.pdf was not added. Choose a file of at most 2 kB',
      'e.pdf was not added. You can add only 2 files',
    ]);
    expect([
      uploads[0].detail.files.length,
      errors[0].detail.files.length,
      field.validity.valid,
    ]).to.eql([2, 3, true]);
  });

  it('keeps its file when the next is refused or the chooser is cancelled', async () => {
    const field = await upload('accept=".pdf"');
    for (const files of [[file('a.pdf')], [file('b.pdf')], [file('c.exe')], []])
      pick(field, ...files);
    expect([field.value, field.control.files[0].name, field.type]).to.eql([
      'b.pdf',
      'b.pdf',
      'file',
    ]);
    field.value = '';
    expect(field.files).to.eql([]);
  });

  it('takes a paste only while it has focus, and no file twice', async () => {
    const field = await upload('multiple');
    for (const name of ['a.png', 'a.png'])
      send(document.body, 'paste', 'clipboardData', file(name));
    await leave(field);
    send(document.body, 'paste', 'clipboardData', file('b.png'));
    expect(entries(field.form)).to.eql(['a=a.png']);
  });

  it('keeps progress with its file, and focus in the field, as files are removed', async () => {
    const field = await upload('multiple');
    const removed = record(field, 'hx-remove');
    field.files = [file('a.pdf'), file('b.pdf')];
    field.setProgress(1, 40);
    await press('Tab', 'Enter');
    expect(part(field, 'progress')).to.include({ value: 40, ariaLabel: 'Upload of b.pdf' });
    await press('Enter');
    expect(detailsOf(removed).map(({ file, index }) => file.name + index)).to.eql([
      'a.pdf0',
      'b.pdf0',
    ]);
    expect(focusedElement() === field.control).to.equal(true);
  });
});
