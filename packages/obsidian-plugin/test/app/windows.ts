// Pop-out windows. A plugin's code stays in the first window, and only its elements move.

const watched = new Set();

export function watchWindows() {
  HTMLElement.prototype.onNodeInserted = () => () => {};
  HTMLElement.prototype.onWindowMigrated = function (listener) {
    const entry = { element: this, listener };
    watched.add(entry);
    return () => watched.delete(entry);
  };
}

export function moveToNewWindow(element) {
  const win = window.open("", "", "width=900,height=400");
  win.document.write(`<!doctype html>${document.querySelector("#styles").outerHTML}<body></body>`);
  win.document.close();
  // The app adds its helpers, such as `createDiv`, to each window.
  for (const name of ["Node", "Element", "HTMLElement", "SVGElement"]) {
    const helpers = Object.entries(Object.getOwnPropertyDescriptors(window[name].prototype));
    for (const [key, helper] of helpers.filter(([key]) => !(key in win[name].prototype)))
      Object.defineProperty(win[name].prototype, key, helper);
  }
  win.document.body.className = document.body.className;
  win.document.body.append(element);
  for (const entry of watched) if (element.contains(entry.element)) entry.listener(win);
  return win;
}
