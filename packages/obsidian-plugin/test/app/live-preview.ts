// Live Preview on real CodeMirror: a block is a widget, unless the focused cursor is in it. As in
// Obsidian 1.13, an image stays a widget. The cursor selects it, and Backspace deletes it whole.
import { Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, WidgetType } from "@codemirror/view";
import { Component } from "obsidian-test-mocks/obsidian";
import { contextFor, loadEmbed, parse, processors, renderInto } from "./markdown.ts";

export const editorInfoField = StateField.define({ create: () => null, update: (info) => info });
export const editorLivePreviewField = StateField.define({ create: () => true, update: (on) => on });

const focus = StateEffect.define();
const focused = StateField.define({
  create: () => false,
  update: (now, { effects }) => effects.find((effect) => effect.is(focus))?.value ?? now,
});

class Widget extends WidgetType {
  constructor(text, className, fill) {
    super();
    Object.assign(this, { text, className, fill });
  }

  eq(other) {
    return other.text === this.text;
  }

  toDOM() {
    const element = createDiv(this.className);
    element.owner = new Component();
    element.owner.load();
    this.fill(element, element.owner);
    return element;
  }

  destroy(element) {
    element.owner.unload();
  }
}

function decorate(state) {
  if (!state.field(editorLivePreviewField)) return Decoration.none;
  const { app, file } = state.field(editorInfoField);
  const { doc, selection } = state;
  const isEdited = (from, to) =>
    state.field(focused) && selection.main.to >= from && selection.main.from <= to;
  const ranges = [];
  let covered = -1;

  for (const { type, map, info, content } of parse(doc.toString())) {
    if (!map) continue;
    const [from, to] = [doc.line(map[0] + 1).from, doc.line(map[1]).to];
    const text = doc.sliceString(from, to);
    if (from <= covered) continue;
    const replace = (className, fill) => {
      const widget = new Widget(text, className, fill);
      ranges.push(Decoration.replace({ widget, block: true }).range(from, to));
      covered = to;
    };
    const handler = type === "fence" && processors.byLanguage.get(info.split(" ")[0]);
    const source = type === "inline" && /^!\[\[([^|\]]*)/.exec(content)?.[1];

    if (type === "blockquote_open" && text.startsWith("> [!") && !isEdited(from, to)) {
      replace("cm-embed-block cm-callout", (element, owner) =>
        renderInto(app, text, element, file.path, owner),
      );
    } else if (handler && !text.startsWith(">") && !isEdited(from, to)) {
      const section = () => ({ text: doc.toString(), lineStart: map[0], lineEnd: map[1] - 1 });
      replace("cm-embed-block", (element, owner) =>
        handler(
          content.replace(/\n$/, ""),
          element.createDiv(),
          contextFor(file.path, owner, section),
        ),
      );
    } else if (source) {
      const fill = (element, owner) => {
        element.setAttribute("src", source);
        loadEmbed(app, element, contextFor(file.path, owner));
      };
      if (!isEdited(from, to) || /\.(?:svg|png)$/.test(source)) replace("internal-embed", fill);
      else {
        const widget = new Widget(text, "internal-embed", fill);
        ranges.push(Decoration.widget({ widget, block: true, side: 1 }).range(to));
      }
    }
  }
  return Decoration.set(ranges, true);
}

/** The app parses only what changed. Here, typing that can change no block just moves the widgets. */
const widgets = StateField.define({
  create: decorate,
  update(now, change) {
    const line = change.state.doc.lineAt(change.state.selection.main.head).text;
    if (change.isUserEvent("input.type") && /^\s*\w/.test(line)) return now.map(change.changes);
    return change.docChanged ||
      change.selection ||
      change.effects.some((effect) => effect.is(focus)) ||
      change.reconfigured
      ? decorate(change.state)
      : now;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function deleteImage(view) {
  const { from, to, text } = view.state.doc.lineAt(view.state.selection.main.head);
  if (!view.state.field(editorLivePreviewField) || !/^!\[\[.*\.(?:svg|png)/.test(text))
    return false;
  view.dispatch({ changes: { from, to }, userEvent: "delete.backward" });
  return true;
}

/** The app marks the text of code blocks, at the precedence of CodeMirror's own highlighting. */
const codeMarks = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const mark = Decoration.mark({ class: "cm-hmd-codeblock" });
  const blocks = Array.from(doc.toString().matchAll(/^```[^]*?^```/gm));
  return Decoration.set(
    blocks.map((block) => mark.range(block.index, block.index + block[0].length)),
  );
});

export const livePreview = [
  Prec.high(codeMarks),
  focused,
  EditorView.focusChangeEffect.of((_, focusing) => focus.of(focusing)),
  widgets,
  keymap.of([{ key: "Backspace", run: deleteImage }]),
];
