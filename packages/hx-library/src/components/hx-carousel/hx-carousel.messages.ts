export const messages = {
  'carousel.role': 'carousel',
  'carousel.label': 'Slides',
  'carousel.slideRole': 'slide',
  'carousel.position': '{index} of {count}',
  'carousel.previous': 'Previous slide',
  'carousel.next': 'Next slide',
  'carousel.play': 'Play slides',
  'carousel.pause': 'Pause slides',
};
