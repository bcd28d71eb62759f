/** Resolves when the animations that are running on `element` have ended, one way or another. */
export async function animationsDone(element: Element): Promise<void> {
  await Promise.allSettled(element.getAnimations().map(({ finished }) => finished));
}
