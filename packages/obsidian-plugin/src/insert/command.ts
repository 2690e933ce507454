import type { EditorView } from "@codemirror/view";
import type { Settings } from "@dotpair/core";
import { blockInsertion } from "@dotpair/core/editing";
import { FuzzySuggestModal, type App } from "obsidian";
import type { Live } from "../live/live.ts";
import { warnOnFailure } from "../notice.ts";
import { editorOf } from "../vault/open-notes.ts";
import { TEMPLATES, type Template } from "./templates.ts";

export function addInsertCommand(live: Live): void {
  const { app } = live.host;
  live.host.addCommand({
    id: "insert-diagram",
    name: "Insert diagram",
    icon: "workflow",
    checkCallback(checking) {
      const path = app.workspace.getActiveFile()?.path ?? "";
      const editor = editorOf(app, path);
      if (!editor || checking) return Boolean(editor);
      new TemplatePicker(app, (template) => {
        warnOnFailure(insert(live, editor, path, template));
      }).open();
      return true;
    },
  });
}

class TemplatePicker extends FuzzySuggestModal<Template> {
  constructor(
    app: App,
    private readonly chosen: (template: Template) => void,
  ) {
    super(app);
    this.setPlaceholder("Choose a diagram to start from");
  }

  override getItems(): Template[] {
    return TEMPLATES;
  }

  override getItemText({ name }: Template): string {
    return name;
  }

  override onChooseItem(template: Template): void {
    this.chosen(template);
  }
}

function fenceFor({ dot, usesRoles }: Template, { languages, theme, themes }: Settings): string[] {
  const options = usesRoles && !themes[theme]?.roles ? ["//| theme: clean"] : [];
  const language = languages.includes("dot") ? "dot" : (languages[0] ?? "dot");
  return [`\`\`\`${language}`, ...options, ...dot.split("\n"), "```"];
}

async function insert(
  live: Live,
  editor: EditorView,
  path: string,
  template: Template,
): Promise<void> {
  editor.focus();
  const note = await live.noteAt(path);
  const { doc, selection } = editor.state;
  const lines = fenceFor(template, note.settings);
  const { start, text } = blockInsertion(doc.toString(), selection.main.to, note, lines);
  // The cursor goes to the end of the last statement, where the next one would be typed.
  const anchor = start + text.lastIndexOf("\n", text.lastIndexOf("\n") - 1);
  editor.dispatch({
    changes: { from: start, insert: text },
    selection: { anchor },
    scrollIntoView: true,
    userEvent: "input.paste",
  });
}
