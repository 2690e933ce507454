/** The values in the settings tab. Options that affect pictures are in dotpair.config.json. */
export type Preferences = typeof DEFAULTS;

const DEFAULTS = { autoPair: false, previewWhileTyping: true, showWarnings: true };

/** Reads data.json. Keys from other versions are kept, so that saving does not lose them. */
export function readPreferences(data: unknown): Preferences {
  const isRecord = typeof data === "object" && !Array.isArray(data);
  const stored: Record<string, unknown> = isRecord ? { ...data } : {};
  const preferences = { ...stored, ...DEFAULTS };
  for (const key of Object.keys(DEFAULTS) as (keyof Preferences)[]) {
    const value = stored[key];
    if (typeof value === "boolean") preferences[key] = value;
  }
  return preferences;
}
