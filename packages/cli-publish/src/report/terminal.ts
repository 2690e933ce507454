// How problems and progress look in a terminal.

import { isatty } from "node:tty";
import type { Notice, Problem } from "@dotpair/core";
import { eastAsianWidth } from "get-east-asian-width";
import picocolors from "picocolors";

const colors = picocolors.createColors(wantsColors(process.env));
const MAX_EXCERPT_WIDTH = 100;

function wantsColors({ NO_COLOR, FORCE_COLOR }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal();
}

/** Whether standard error is a terminal that understands escape codes. */
function isTerminal(): boolean {
  return isatty(process.stderr.fd) && process.env.TERM !== "dumb";
}

/** Replaces control characters, so that a note or a file name cannot control the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\ufffd");
}

export function printLines(lines: string[]): void {
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
}

/** Formats a problem or a notice with its source line and a caret under the column. */
export function formatProblem(problem: Notice & Partial<Problem>): string {
  const { path, severity = "note", message, excerpt, line, column } = problem;
  const paint = { error: colors.red, warning: colors.yellow, note: colors.cyan }[severity];
  const head = `${printable(path)}:${line}:${column}: ${paint(severity)}: ${printable(message)}`;
  if (!excerpt?.trim()) return `${head}\n`;

  const from = column > MAX_EXCERPT_WIDTH ? column - MAX_EXCERPT_WIDTH / 2 : 0;
  const shown = printable(excerpt.slice(from, from + MAX_EXCERPT_WIDTH));
  // Tabs and wide letters stay wide and accents take no room, so that the caret lines up.
  const indent = shown
    .slice(0, column - 1 - from)
    .replace(/\p{M}/gu, "")
    .replace(/[^\t]/gu, (character) => " ".repeat(eastAsianWidth(character.codePointAt(0) ?? 0)));
  const gutter = (label: string): string =>
    colors.dim(`  ${label.padStart(String(line).length)} | `);
  return `${head}\n${gutter(String(line))}${shown}\n${gutter("")}${indent}${paint("^")}\n`;
}

/** Prints an error that belongs to no note, such as wrong usage. */
export function printError(message: string, json = false): void {
  if (json) process.stdout.write(`${JSON.stringify({ ok: false, error: message })}\n`);
  else process.stderr.write(`error: ${printable(message)}\n`);
}

const BAR_WIDTH = 24;
const REDRAW_EVERY_MS = 150;
const CLEAR_LINE = "\r\x1b[2K";

/** A progress bar on the terminal. It appears only if the run is slow. */
export function showProgress(total: number, enabled: boolean): { advance(): void; clear(): void } {
  let [done, isShown] = [0, false];
  const draw = (): void => {
    const bar = "█".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
    process.stderr.write(`${CLEAR_LINE}${bar} ${done}/${total} notes`);
    isShown = true;
  };
  const timer = enabled && isTerminal() ? setInterval(draw, REDRAW_EVERY_MS).unref() : undefined;
  const clear = (): void => {
    clearInterval(timer);
    if (isShown) process.stderr.write(CLEAR_LINE);
  };
  return { advance: () => done++, clear };
}
