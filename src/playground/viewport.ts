/** Safari lays a keyboard over the page, where other browsers shrink it. This gives styles the height that is left. */
export function followKeyboard(): void {
  const { style } = document.documentElement;
  visualViewport?.addEventListener("resize", () => {
    const { height = innerHeight, scale = 1 } = visualViewport ?? {};
    const isCovered = scale === 1 && height < innerHeight - 1;
    style.setProperty("--visible-height", isCovered ? `${height}px` : null);
    if (isCovered) scrollTo(0, 0);
  });
}
