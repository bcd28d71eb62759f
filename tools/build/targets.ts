import { Features } from 'lightningcss';

const oldest = { chrome: 120, edge: 120, firefox: 120, safari: 17 };

export const scriptTargets = Object.entries(oldest).map(([name, version]) => `${name}${version}`);

export const cssOptions = {
  minify: true,
  targets: Object.fromEntries(
    Object.entries(oldest).map(([name, version]) => [name, version << 16]),
  ),
  // Its stand-in for light-dark() only works where the same tool also compiled `color-scheme`.
  exclude: Features.LightDark,
};
