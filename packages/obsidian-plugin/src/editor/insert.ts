import type { EditorView } from "@codemirror/view";
import { blockInsertion } from "@dotpair/core/editing";
import { FuzzySuggestModal } from "obsidian";
import { warnOnFailure } from "../feedback.ts";
import type { Live } from "../live/live.ts";
import { editorOf } from "../vault/open-notes.ts";
import { notePathOf } from "./fences.ts";

export function addInsertCommand(live: Live): void {
  const { app } = live.host;
  live.host.addCommand({
    id: "insert-diagram",
    name: "Insert diagram",
    icon: "workflow",
    checkCallback(checking) {
      const editor = editorOf(app, app.workspace.getActiveFile()?.path ?? "");
      if (editor && !checking) new TemplatePicker(live, editor).open();
      return editor !== undefined;
    },
  });
}

class TemplatePicker extends FuzzySuggestModal<string> {
  constructor(
    private readonly live: Live,
    private readonly editor: EditorView,
  ) {
    super(live.host.app);
    this.setPlaceholder("Choose a diagram to start from");
  }

  override getItems(): string[] {
    return Object.keys(TEMPLATES);
  }

  override getItemText(name: string): string {
    return name;
  }

  override onChooseItem(name: string): void {
    warnOnFailure(insert(this.live, this.editor, TEMPLATES[name] ?? ""));
  }
}

async function insert(live: Live, editor: EditorView, dot: string): Promise<void> {
  editor.focus();
  const note = await live.noteAt(notePathOf(editor.state));
  const { languages, theme, themes } = note.settings;
  const language = languages.includes("dot") ? "dot" : (languages[0] ?? "dot");
  // A class needs a theme with roles.
  const options = dot.includes("class=") && !themes[theme]?.roles ? ["//| theme: clean"] : [];
  const lines = [`\`\`\`${language}`, ...options, ...dot.split("\n"), "```"];
  const { doc, selection } = editor.state;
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

const TEMPLATES: Record<string, string> = {
  Flowchart: `digraph {
  node [shape=box]
  Start, End [shape=ellipse]
  check [label="Ready?" shape=diamond]
  Start -> check
  check -> Send [label=" yes"]
  check -> Revise [label=" no"]
  Revise -> Send
  Send -> End
}`,
  "State machine": `digraph {
  rankdir=LR
  node [shape=circle]
  start [shape=point]
  Done [shape=doublecircle]
  start -> Idle
  Idle -> Busy [label="begin"]
  Busy -> Idle [label="pause"]
  Busy -> Done [label="finish"]
}`,
  Tree: `digraph {
  node [shape=box]
  edge [arrowhead=none]
  Plants -> { Trees Flowers }
  Trees -> { Oak Pine }
  Flowers -> { Rose Tulip }
}`,
  "Tables with relations": `digraph {
  rankdir=LR
  ranksep=1
  node [shape=plain]
  edge [dir=both arrowtail=tee arrowhead=crow]
  authors [label=<<table border="0" cellborder="1" cellspacing="0" cellpadding="4">
    <tr><td><b>authors</b></td></tr>
    <tr><td port="id">id</td></tr>
    <tr><td>name</td></tr>
  </table>>]
  books [label=<<table border="0" cellborder="1" cellspacing="0" cellpadding="4">
    <tr><td><b>books</b></td></tr>
    <tr><td>id</td></tr>
    <tr><td port="author">author_id</td></tr>
    <tr><td>title</td></tr>
  </table>>]
  authors:id -> books:author
}`,
  "Architecture with roles": `digraph {
  rankdir=LR
  User [class=actor]
  App, Worker [class=service]
  Database [class=storage]
  Jobs [class=queue]
  User -> App -> Database
  App -> Jobs -> Worker [class=async]
}`,
  "Mind map": `graph {
  layout=twopi
  root=Holiday
  overlap=false
  ranksep=1.2
  node [shape=ellipse]
  Holiday [penwidth=2]
  Holiday -- { Travel Food Sights }
  Travel -- { Train Hotel }
  Food -- { Market Picnic }
  Sights -- { Museum Beach }
}`,
};
