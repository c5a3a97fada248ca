/** Lets a row that overflows be scrolled by a wheel that only turns up and down, and tells styles which ends hide more. */
export function sideScroller<Row extends HTMLElement>(row: Row): Row {
  const markEnds = (): void => {
    row.classList.toggle("more-before", row.scrollLeft > 1);
    row.classList.toggle("more-after", row.scrollLeft + row.clientWidth < row.scrollWidth - 1);
  };
  row.classList.add("scroller");
  row.onscroll = markEnds;
  row.onwheel = (event) => {
    if (event.ctrlKey || row.scrollWidth <= row.clientWidth || Math.abs(event.deltaX) >= Math.abs(event.deltaY)) return;
    event.preventDefault();
    row.scrollLeft += event.deltaY;
  };
  new ResizeObserver(markEnds).observe(row);
  new MutationObserver(markEnds).observe(row, { childList: true });
  return row;
}
