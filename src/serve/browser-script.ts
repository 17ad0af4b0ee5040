/**
 * Runs in the browser. It listens for the server's state, and reloads, swaps the stylesheets or shows the errors.
 * A hidden tab lets go of its connection, because a browser allows only six to one server.
 */
export const BROWSER_SCRIPT = `
(() => {
  const script = new URL(document.currentScript.src);
  let styledAt = Number(script.searchParams.get('build'));
  let events;

  function swapStylesheets(build) {
    for (const link of document.querySelectorAll('link[rel~="stylesheet"]:not([data-lsg-old])')) {
      const url = new URL(link.href);
      if (url.port !== location.port) continue;
      url.searchParams.set('lsg', build);
      const fresh = link.cloneNode();
      fresh.href = url;
      fresh.onload = fresh.onerror = () => link.remove();
      link.dataset.lsgOld = '';
      link.after(fresh);
    }
  }

  function showError(text) {
    document.getElementById('lsg-error')?.remove();
    if (!text) return;
    const panel = document.createElement('pre');
    panel.id = 'lsg-error';
    panel.setAttribute('role', 'alert');
    panel.style.cssText = 'all:initial;position:fixed;inset:0;z-index:2147483647;overflow:auto;padding:2rem;' +
      'white-space:pre-wrap;font:15px/1.6 ui-monospace,monospace;color:#ffe4e1;background:#1c1212f5';
    panel.textContent = text;
    document.documentElement.append(panel);
  }

  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(new URL('events' + script.search, script));
    events.onmessage = ({ data }) => {
      const { mustReload, stylesChangedAt, error } = JSON.parse(data);
      if (mustReload) return location.reload();
      if (stylesChangedAt > styledAt) swapStylesheets((styledAt = stylesChangedAt));
      showError(error);
    };
  }

  document.addEventListener('visibilitychange', listen);
  listen();
})();
`;
