// Building and updating elements. Text only ever becomes text nodes.

const $ = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    setAttribute(element, name, value);
  }
  element.append(...children.flat().filter((child) => child !== null && child !== false));
  return element;
}

function setAttribute(element, name, value) {
  if (name === "style") {
    element.style.cssText = value; // The page's policy refuses it as an attribute.
  } else {
    element.setAttribute(name, value);
  }
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Changes only what differs, so that selected text, focus and tooltips outlast an update. */
function show(parent, ...children) {
  adopt(parent, [...html("div", {}, ...children).childNodes]);
}

function adopt(parent, wanted) {
  wanted.forEach((next, index) => {
    const present = parent.childNodes[index];
    if (!present) {
      parent.append(next);
    } else if (present.nodeName !== next.nodeName) {
      present.replaceWith(next);
    } else if (present.nodeType === Node.TEXT_NODE) {
      if (present.data !== next.data) present.data = next.data;
    } else {
      for (const name of present.getAttributeNames()) {
        if (!next.hasAttribute(name)) present.removeAttribute(name);
      }
      for (const { name, value } of next.attributes) {
        if (present.getAttribute(name) !== value) setAttribute(present, name, value);
      }
      adopt(present, [...next.childNodes]);
    }
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function table(headings, rows) {
  return html("table", {},
    html("thead", {}, html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading)))),
    html("tbody", {}, rows));
}

const legendEntry = (classes, text) => html("span", {}, html("i", { class: classes }), text);
