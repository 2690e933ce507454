const MONTHS = [
  ...["january", "february", "march", "april", "may", "june", "july"],
  ...["august", "september", "october", "november", "december"],
];

const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const DATES = [
  String.raw`(?<year>\d{4})[-/.年] ?(?<month>\d{1,2})[-/.月] ?(?<day>\d{1,2})日?`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?<day>\d{1,2})\. ?(?<month>\d{1,2})\. ?(?<year>\d{4})`,
  String.raw`(?<first>\d{1,2})[-/](?<second>\d{1,2})[-/](?<year>\d{4})`,
  String.raw`${DAY}[ -]${MONTH_NAME},?[ -](?<year>\d{4})`,
  String.raw`${MONTH_NAME} ${DAY},? (?<year>\d{4})`,
];
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const CLOCK = String.raw`(?<hour>\d{1,2})(?::?(?<minute>\d\d)(?::?(?<seconds>\d\d)(?:[.,]\d+)?)?)?`;
const ZONE = String.raw`(?<utc>z|utc|gmt)?(?:(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?`;
const TIME = String.raw`(?:(?:t|,? (?:at )?)${CLOCK} ?(?<half>[ap]m)? ?${ZONE})?`;
const FORMS = DATES.map((date) => new RegExp(`^${WEEKDAY}${date}${TIME}$`));

type DateFields = Partial<Record<string, string>>;

/**
 * Reads a date in a common format, to the second. Returns milliseconds since 1970, or a fault.
 * `Date.parse` is not used: it reads 01/02/2024 as January, and accepts "Sprint 12" as a date.
 */
export function readDate(written: string): number | { fault: string } {
  const text = written.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
  // A number of 10 or 13 digits is seconds or milliseconds since 1970.
  if (/^\d{10}(?:\d{3})?$/.test(text)) return Number(text.slice(0, 10)) * 1000;

  const fields = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!fields) return { fault: "is not a date that Dotpair can read" };
  if (fields.first !== undefined) {
    const [first, second] = [Number(fields.first), Number(fields.second)];
    if (first !== second && first <= 12 && second <= 12)
      return { fault: "can be read with the day first or the month first" };
    fields.day = String(Math.max(first, second));
    fields.month = String(Math.min(first, second));
  }
  const time = timeOf(fields);
  if (time === undefined) return { fault: "is not in the calendar" };
  return time > 0 ? time : { fault: "is too early for Joplin, whose dates start in 1970" };
}

function timeOf(fields: DateFields): number | undefined {
  const number = (name: string): number => Number(fields[name] ?? 0);
  const named = MONTHS.findIndex((name) => name.startsWith(fields.month ?? ""));
  const month = named < 0 ? number("month") - 1 : named;
  const afternoon = fields.half === "pm" ? 12 : 0;
  const hour = fields.half ? (number("hour") % 12) + afternoon : number("hour");
  const [year, day, minute] = [number("year"), number("day"), number("minute")];
  const parts = [year, month, day, hour, minute, number("seconds")] as const;

  // `Date` silently turns 31 April into 1 May, so check that no field has rolled over.
  const utc = new Date(Date.UTC(...parts));
  const read = [utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate(), utc.getUTCHours()];
  if ([...read, utc.getUTCMinutes()].some((value, index) => value !== parts[index]))
    return undefined;

  // A date without a zone is local time, so that Joplin shows the day that was written.
  if (!fields.utc && !fields.sign) return new Date(...parts).getTime();
  const offset = (number("hours") * 60 + number("minutes")) * 60_000;
  return utc.getTime() + (fields.sign === "-" ? offset : -offset);
}
