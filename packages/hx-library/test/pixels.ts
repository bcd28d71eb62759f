import { executeServerCommand } from '@web/test-runner-commands';

/** How many of the window's pixels are a colour, given as `rgb(r, g, b)`. Chromium only. */
export async function countPixels(color) {
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const channels = color.match(/\d+/g).map(Number);
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (channels.every((value, channel) => data[at + channel] === value)) count++;
  return count;
}
