export interface Template {
  name: string;
  dot: string;
  /** It has classes that need a theme with roles. */
  usesRoles?: boolean;
}

export const TEMPLATES: Template[] = [
  {
    name: "Flowchart",
    dot: `digraph {
  node [shape=box]
  Start, End [shape=ellipse]
  check [label="Ready?" shape=diamond]
  Start -> check
  check -> Send [label=" yes"]
  check -> Revise [label=" no"]
  Revise -> Send
  Send -> End
}`,
  },
  {
    name: "State machine",
    dot: `digraph {
  rankdir=LR
  node [shape=circle]
  start [shape=point]
  Done [shape=doublecircle]
  start -> Idle
  Idle -> Busy [label="begin"]
  Busy -> Idle [label="pause"]
  Busy -> Done [label="finish"]
}`,
  },
  {
    name: "Tree",
    dot: `digraph {
  node [shape=box]
  edge [arrowhead=none]
  Plants -> { Trees Flowers }
  Trees -> { Oak Pine }
  Flowers -> { Rose Tulip }
}`,
  },
  {
    name: "Tables with relations",
    dot: `digraph {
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
  },
  {
    name: "Architecture with roles",
    usesRoles: true,
    dot: `digraph {
  rankdir=LR
  User [class=actor]
  App, Worker [class=service]
  Database [class=storage]
  Jobs [class=queue]
  User -> App -> Database
  App -> Jobs -> Worker [class=async]
}`,
  },
  {
    name: "Mind map",
    dot: `graph {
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
  },
];
