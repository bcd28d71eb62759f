/** Calls back with the URL's fragment, now and whenever it changes. */
export function onFragment(signal: AbortSignal, act: (fragment: string) => void): void {
  const follow = () => {
    let fragment = location.hash.slice(1);
    try {
      fragment = decodeURIComponent(fragment);
    } catch {
      // A stray percent sign stands for itself.
    }
    if (fragment) act(fragment);
  };
  follow();
  addEventListener('hashchange', follow, { signal });
}
