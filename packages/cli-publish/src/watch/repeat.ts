import { isInside } from "@dotpair/core/node";
import { oneAtATime } from "@dotpair/core/text";
import type { ExitStatus, Flags } from "../flags.ts";
import type { Report } from "../report/report.ts";
import type { Selection } from "../select/selection.ts";

/**
 * Runs a job once. With --watch, runs it again after each change under the sources' roots, so the
 * job should write only what differs. `output` is the folder or file that the job writes to.
 */
export async function onceOrWatching(
  flags: Flags,
  output: string | undefined,
  selectAll: () => Selection[],
  job: (selections: Selection[]) => Promise<Report>,
): Promise<ExitStatus> {
  const selections = selectAll();
  if (!flags.watch) return (await job(selections)).print();

  const inTurn = oneAtATime();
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
  return follow(roots, flags, () => ({
    except: holdsSource ? undefined : output,
    start: async () => void (await job(selections)).print(),
    async changed() {
      if (waiting) return;
      waiting = true;
      await inTurn(again);
    },
  }));
}
