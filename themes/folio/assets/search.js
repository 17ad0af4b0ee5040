// Searches the site's own index in the browser. A result has every word, and one in its title ranks first.
(() => {
  const form = document.querySelector('form.search');
  const status = document.getElementById('search-status');
  const results = document.getElementById('search-results');
  const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const decode = (html) => new DOMParser().parseFromString(html, 'text/html').body.textContent;

  const index = fetch(form.dataset.index)
    .then((response) => response.json())
    .then((items) => items.map((item) => ({ ...item, text: decode(item.text) })))
    .then((items) => items.map((item) => ({ ...item, inTitle: fold(item.title), inText: fold(item.text) })));

  function element(name, properties, ...children) {
    const node = Object.assign(document.createElement(name), properties);
    node.append(...children);
    return node;
  }

  function entryFor({ title, url, text, inText }, word) {
    const start = text.lastIndexOf(' ', Math.max(0, inText.indexOf(word) - 60)) + 1;
    const excerpt = `${start > 0 ? '…' : ''}${text.slice(start, start + 200)}${text.length > start + 200 ? '…' : ''}`;
    return element('li', {}, element('h2', {}, element('a', { href: url }, title)), element('p', {}, excerpt));
  }

  async function search() {
    const items = await index;
    const words = fold(form.q.value).split(/\s+/).filter(Boolean);
    const rank = ({ inTitle }) => words.filter((word) => inTitle.includes(word)).length;
    const hasAll = ({ inTitle, inText }) => words.every((word) => inTitle.includes(word) || inText.includes(word));
    const found = words.length > 0 ? items.filter(hasAll).sort((left, right) => rank(right) - rank(left)) : [];
    results.replaceChildren(...found.slice(0, 50).map((item) => entryFor(item, words[0])));
    status.textContent = words.length > 0 ? `${found.length} ${found.length === 1 ? 'result' : 'results'}` : '';
    history.replaceState(
      null,
      '',
      words.length > 0 ? `?${new URLSearchParams({ q: form.q.value })}` : location.pathname,
    );
  }

  index.catch(() => {
    status.textContent = 'The search index could not be loaded.';
  });
  form.q.value = new URLSearchParams(location.search).get('q') ?? '';
  form.addEventListener('input', search);
  form.addEventListener('submit', (event) => event.preventDefault());
  search();
})();
