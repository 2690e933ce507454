import type { Flags } from "../../flags.ts";
import type { Publication } from "../publication.ts";
import type { ApiReport } from "../report.ts";
import { Unavailable, type Client } from "./client.ts";
import { Notebooks } from "./notebooks.ts";
import { ALL_NOTES } from "./remote.ts";
import { Resources } from "./resources.ts";
import { Tags } from "./tags.ts";

interface Listed {
  id: string;
  user_data: string;
  deleted_time: number;
}

export interface PublishJob {
  publication: Publication;
  client: Client;
  flags: Flags & { prune?: boolean };
  report: ApiReport;
}

/** The state of one pass, with what Joplin held when the pass started. */
export interface JoplinSession extends PublishJob {
  /** Our notes in Joplin by id, including those in the trash. */
  known: Map<string, Listed>;
  notebooks: Notebooks;
  resources: Resources;
  tags: Tags;
}

export async function openSession(job: PublishJob): Promise<JoplinSession> {
  const { client, publication, report } = job;
  await client.greet();
  const notes = await client.list<Listed>("/notes", ["id", "user_data", "deleted_time"], ALL_NOTES);
  const ours = notes.filter(({ id }) => publication.scope.owns(id));
  return {
    ...job,
    known: new Map(ours.map((note) => [note.id, note])),
    notebooks: await Notebooks.load(client),
    resources: await Resources.load(client, publication.scope, report),
    tags: new Tags(client),
  };
}

/** Reports one note's failure and lets the run continue, unless Joplin is unavailable. */
export async function reportFailure(
  file: string,
  { report }: JoplinSession,
  work: () => Promise<void>,
): Promise<void> {
  await work().catch((error: unknown) => {
    if (error instanceof Unavailable) throw error;
    report.failure(file, error, "joplin");
  });
}
