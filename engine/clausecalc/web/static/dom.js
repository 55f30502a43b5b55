// Users' text only ever goes in as text.
export const byId = (id) => document.getElementById(id);

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return node;
}

export const fill = (node, ...children) => node.replaceChildren(...el("div", {}, ...children).childNodes);
export const status = (word) => el("span", { class: `status ${word}` }, word.replaceAll("-", " "));
export const headings = (...titles) => el("thead", {}, el("tr", {}, titles.map((title) => el("th", {}, title))));

export function showDialog(title, ...children) {
  byId("dialog-title").textContent = title;
  fill(byId("dialog-body"), ...children);
  if (!byId("dialog").open) byId("dialog").showModal();
}
