import type { EditorView } from "@codemirror/view";
import { FuzzySuggestModal, type App } from "obsidian";
import { fenceAtCursor } from "../editor/fences.ts";
import type { Live } from "../live/live.ts";
import { warnOnFailure } from "../notice.ts";
import { editorOf } from "../vault/open-notes.ts";
import { TEMPLATES, type Template } from "./templates.ts";

export function addInsertCommand(live: Live): void {
  const { app } = live.host;
  live.host.addCommand({
    id: "insert-diagram",
    name: "Insert diagram",
    checkCallback(checking) {
      const path = app.workspace.getActiveFile()?.path ?? "";
      const editor = editorOf(app, path);
      if (!editor || checking) return Boolean(editor);
      new TemplatePicker(app, (template) => {
        warnOnFailure(
          fenceFor(live, path, template).then((lines) => {
            insertLines(editor, lines);
          }),
        );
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

async function fenceFor(live: Live, path: string, { dot, usesRoles }: Template): Promise<string[]> {
  const { languages, theme, themes } = (await live.noteAt(path)).settings;
  const options = usesRoles && !themes[theme]?.roles ? ["//| theme: soft"] : [];
  const language = languages.includes("dot") ? "dot" : (languages[0] ?? "dot");
  return [`\`\`\`${language}`, ...options, ...dot.split("\n"), "```"];
}

/** Puts lines below the cursor's line or fence, inside the same list item or callout. */
function insertLines(editor: EditorView, lines: string[]): void {
  editor.focus();
  const { state } = editor;
  const line = state.doc.lineAt(fenceAtCursor(state)?.to ?? state.selection.main.to);
  const marks = /^(?:[ \t>]|[-*+] |\d+[.)] )*/.exec(line.text)?.[0] ?? "";
  const prefix = marks.replace(/[^\t>]/g, " ").replace(/>$/, "> ");
  const gap = marks === line.text ? prefix.slice(marks.length) : `\n${prefix.trimEnd()}\n${prefix}`;
  const insert = gap + lines.join(`\n${prefix}`);
  // The cursor goes to the end of the last statement, where the next one would be typed.
  const anchor = line.to + insert.lastIndexOf("\n", insert.lastIndexOf("\n") - 1);
  editor.dispatch({
    changes: { from: line.to, insert },
    selection: { anchor },
    scrollIntoView: true,
    userEvent: "input.paste",
  });
}
