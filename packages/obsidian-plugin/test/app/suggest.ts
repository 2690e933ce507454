// The app's keys, and its list of suggestions.
import { EditorView } from "@codemirror/view";

export class Scope {
  handlers = new Map();

  register(modifiers, key, handler) {
    this.handlers.set([...modifiers, key].join("-"), handler);
  }
}

export const suggests = new Set();

/** The app sees each key before an editor does. It has a hotkey of its own for search. */
export function takeKeys(win, viewScope) {
  const listener = (event) => {
    const name = `${event.ctrlKey || event.metaKey ? "Mod-" : ""}${event.key}`;
    const scope = [...suggests].find(({ element }) => element)?.scope ?? viewScope();
    const isUsed = scope?.handlers.get(name)?.(event) === false || name === "Mod-f";
    if (!isUsed) return;
    event.preventDefault();
    event.stopPropagation();
  };
  win.addEventListener("keydown", listener, true);
}

export class EditorSuggest {
  scope = new Scope();
  suggestions = { useSelectedItem: (event) => this.take(event) };

  constructor() {
    const bind = (key, act) => this.scope.register([], key, (event) => (act(event), false));
    bind("Enter", (event) => this.take(event));
    bind("Escape", () => this.close());
    bind("ArrowDown", () => this.mark((this.marked + 1) % this.values.length));
  }

  take(event) {
    this.selectSuggestion(this.values[this.marked], event);
  }

  mark(index) {
    this.marked = index;
    for (const [at, row] of [...this.element.children].entries())
      row.toggleClass("is-selected", at === index);
  }

  /** The list is a child of the body, and goes above the cursor if there is no room below. */
  show(values, { left, top, bottom }) {
    this.close();
    if (values.length === 0) return;
    this.values = values;
    this.element = document.body.createDiv("suggestion-container");
    this.element.onmousedown = (event) => event.preventDefault();
    for (const value of values) {
      const row = this.element.createDiv({ cls: "suggestion-item", attr: { role: "option" } });
      row.onclick = (event) => this.selectSuggestion(value, event);
      this.renderSuggestion(value, row);
    }
    const height = this.element.offsetHeight;
    const y = bottom + height > innerHeight ? top - height : bottom;
    this.element.style.cssText = `left: ${left}px; top: ${y}px`;
    this.mark(0);
  }

  close() {
    this.element?.remove();
    this.element = undefined;
  }
}

/** The app asks 50 ms after a change. Typing opens a list, and moving the cursor only updates it. */
export function askSuggests(tab) {
  let hasTyped = false;
  const ask = async () => {
    const { cm, editor, file } = tab;
    const mayOpen = hasTyped;
    [hasTyped, tab.asking] = [false, undefined];
    for (const list of suggests) {
      const info = cm.hasFocus && list.onTrigger(editor.getCursor(), editor, file);
      if (!info) list.close();
      else if (mayOpen || list.element) {
        const values = await list.getSuggestions({ ...info, editor, file });
        list.show(values, cm.coordsAtPos(editor.posToOffset(info.start)));
      }
    }
  };
  return EditorView.updateListener.of(({ transactions, selectionSet, focusChanged }) => {
    hasTyped ||= transactions.some((one) => one.isUserEvent("input") || one.isUserEvent("delete"));
    if (hasTyped || selectionSet || focusChanged) tab.asking ??= setTimeout(ask, 50);
  });
}
