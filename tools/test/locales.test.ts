import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { englishEntries, translations } from './support/messages.ts';
import { none } from './support/none.ts';

const entries = await englishEntries();
const english = Object.fromEntries(entries);
const locales = await translations();

const formsOf = (message) => (typeof message === 'string' ? { other: message } : { ...message });
const placeholders = (text = '') => [...new Set(text.match(/{\w+}/g))].sort();

/** A form for one number may spell it out, as "There is a problem" does. */
function keepsPlaceholders(message, original) {
  const expected = placeholders(formsOf(original).other);
  return Object.entries(formsOf(message)).every(([form, text]) => {
    const spelt = ['zero', 'one', 'two'].includes(form) && expected.includes('{count}');
    return isDeepStrictEqual(placeholders(spelt ? `${text}{count}` : text), expected);
  });
}

it('has the eight translations', () => {
  const languages = locales.map(([language]) => language);
  none(
    'ar de es fr ja ko pt zh'.split(' ').filter((one) => !languages.includes(one)),
    'No file',
  );
});

it('gives each key one English message', () => {
  const clashing = entries.filter(([key, message]) => !isDeepStrictEqual(message, english[key]));
  none(
    clashing.map(([key]) => key),
    'Two messages',
  );
});

for (const [language, messages] of locales)
  describe(`locales/${language}.ts`, () => {
    const keys = Object.keys(messages);

    it('has every key', () => {
      none(
        Object.keys(english).filter((key) => !formsOf(messages[key]).other),
        'Missing',
      );
    });

    it('has no key that English lacks', () => {
      none(
        keys.filter((key) => !(key in english)),
        'Unknown',
      );
    });

    it('keeps every placeholder', () => {
      const changed = (key) => key in english && !keepsPlaceholders(messages[key], english[key]);
      none(keys.filter(changed), 'Changed placeholders');
    });

    it('has only plural forms that the language uses', () => {
      const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
      const isOdd = (form) => !pluralCategories.includes(form);
      none(
        keys.filter((key) => Object.keys(formsOf(messages[key])).some(isOdd)),
        'Unused form',
      );
    });
  });
