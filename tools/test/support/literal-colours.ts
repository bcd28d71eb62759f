import { transform } from 'lightningcss';

/** The parser knows every named colour, and reports system colours and `currentcolor` as text. */
function isColour(word) {
  let found = false;
  transform({
    filename: 'colour.css',
    code: Buffer.from(`a{color:${word}}`),
    visitor: {
      Color(colour) {
        found = typeof colour === 'object' && colour.type !== 'currentcolor';
      },
    },
  });
  return found;
}

/** The fixed colours in a sheet's values. `transparent` and colours made from a variable are not. */
export const literalColours = (css) =>
  [...css.matchAll(/[\w-]+\s*:([^;{}]+)[;}]/g)]
    .flatMap(
      ([, value]) =>
        value.match(/\b(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([^()]*\)|#\w+|[\w-]+(?![\w(-])/g) ??
        [],
    )
    .filter((word) => /^[#a-z]/i.test(word) && word !== 'transparent' && isColour(word));
