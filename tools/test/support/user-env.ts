const ours =
  /^(HX_|PORT$|npm_(package|lifecycle|command|config_(user_agent|local_prefix|package|yes)))/;

/** The environment of a user's shell, which has none of what our own scripts set. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !ours.test(name)),
);
