// Code and tables that scroll sideways must be within reach of a keyboard.
for (const block of document.querySelectorAll('.prose pre, .prose table')) {
  new ResizeObserver(() => {
    if (block.scrollWidth > block.clientWidth) block.tabIndex = 0;
    else block.removeAttribute('tabindex');
  }).observe(block);
}
