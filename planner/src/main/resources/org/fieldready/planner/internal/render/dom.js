// Users' text enters the page through element() alone, as text nodes, so markup in it stays text.

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function button(label, action) {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('click', action);
  return made;
}

const all = (root, selector) => [...root.querySelectorAll(selector)];
const grouped = count => count.toLocaleString('en-US');
const parsed = script => JSON.parse(script.textContent);

function once(make) {
  let value;
  return () => (value ??= make());
}

// The tables and charts that have been started, by their figure. Each has forPaper(), forScreen() and stop().
const figures = new WeakMap();
const figuresIn = root => all(root, 'figure').map(figure => figures.get(figure)).filter(Boolean);
