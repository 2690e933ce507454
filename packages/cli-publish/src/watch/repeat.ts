import { isInside } from "@dotpair/core/node";
import type { Flags } from "../flags.ts";
import type { Selection } from "../notes/selection.ts";
import type { Report } from "../report/report.ts";
import type { ExitStatus } from "../usage.ts";

/**
 * Runs a job once. With --watch, runs it again after each change under the sources' roots, so the
 * job should write only what differs. `output` is the folder or file that the job writes to.
 */
export async function onceOrWatching(
  flags: Flags,
  selectAll: () => Selection[],
  output: string | undefined,
  job: (selections: Selection[]) => Promise<Report>,
): Promise<ExitStatus> {
  const selections = selectAll();
  if (!flags.watch) return (await job(selections)).print();

  let last: Promise<unknown> = Promise.resolve();
  let waiting = false;
  const again = async (): Promise<void> => {
    waiting = false;
    const report = await job(selectAll());
    if (!report.isEmpty) report.print(true);
  };
  const { follow } = await import("./follow.ts");
  const roots = selections.map(({ root }) => root.folder);
  // The output folder is ignored, unless a source is inside it.
  const holdsSource = selections.some(({ base }) => output !== undefined && isInside(output, base));
  return follow(roots, flags, {
    except: holdsSource ? undefined : output,
    start: async () => void (await job(selections)).print(),
    async changed() {
      if (waiting) return;
      waiting = true;
      await (last = last.then(again, again));
    },
  });
}
