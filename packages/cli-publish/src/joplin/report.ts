import { isAbsolute } from "node:path";
import { isPictureName } from "@dotpair/core";
import type { ImportAdvice } from "@dotpair/joplin";
import { printable } from "../report/problem.ts";
import { Progress } from "../report/progress.ts";
import { Report } from "../report/report.ts";
import type { Effect } from "../report/summary.ts";
import type { ExitStatus } from "../usage.ts";

/** The report for --out and --jex. It ends with instructions for the import. */
export class FileReport extends Report {
  advice: ImportAdvice | undefined;

  wrote(file: string, name = ""): void {
    (isPictureName(name) ? this.drawn : this.changed).add(file);
  }

  /** `listed` is true in later passes of --watch, which do not repeat the advice. */
  override print(listed = false): ExitStatus {
    const status = super.print(listed);
    const { json, quiet, dryRun } = this.flags;
    if (!this.advice || [json, quiet, dryRun, listed].includes(true)) return status;
    const { command, menu, remark } = this.advice;
    const lines = [
      "",
      "To import it in Joplin's desktop app:",
      `  ${menu}`,
      "In the terminal app:",
      `  ${command}`,
      ...(remark ? [remark] : []),
    ];
    process.stdout.write(`${lines.map(printable).join("\n")}\n`);
    return status;
  }

  protected override effects(): Effect[] {
    return super
      .effects()
      .map((effect) => (effect.field === "removed" ? { ...effect, noun: "old file" } : effect));
  }

  protected override moreFields(): object {
    return {
      import: this.advice ? { command: this.advice.command, menu: this.advice.menu } : null,
    };
  }
}

/** The report for --api. It names notes by their files in SOURCE, and resources by `id/name`. */
export class ApiReport extends Report {
  readonly uploaded = new Set<string>();
  readonly trashed = new Set<string>();

  progress(total: number): Progress {
    return new Progress(total, this.showsProgress);
  }

  override get isEmpty(): boolean {
    return super.isEmpty && this.uploaded.size + this.trashed.size === 0;
  }

  protected override effects(): Effect[] {
    const effect = (field: string, files: Set<string>, noun: string, verb: string): Effect => {
      const done = `${verb.replace(/e$/, "")}ed`;
      return { field, files, noun, verb, past: done, participle: done };
    };
    return [
      effect("uploaded", this.uploaded, "attachment", "upload"),
      effect("changed", this.changed, "note", "publish"),
      effect("trashed", this.trashed, "note", "trash"),
      effect("removed", this.removed, "old attachment", "remove"),
    ];
  }

  protected override shown(file: string): string {
    return isAbsolute(file) ? super.shown(file) : file;
  }
}
