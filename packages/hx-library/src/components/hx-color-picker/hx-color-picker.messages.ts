export const messages = {
  'color.required': 'Choose a colour',
  'color.format': 'Enter a colour, like {example}',
  'color.opaque': 'Enter a colour with no transparency, like {example}',
  'color.swatch': 'Choose one of the colours offered',
  'color.open': 'Choose a colour',
  'color.shade': 'Shade',
  'color.shadeValue': 'Saturation {saturation}%, brightness {brightness}%',
  'color.hue': 'Hue',
  'color.opacity': 'Opacity',
  'color.swatches': 'Suggested colours',
};
