import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readDate, readFrontMatter } from "../src/convert/front-matter.ts";

const read = (yaml) => readFrontMatter(`---\n${yaml}\n---\nbody`);

describe("tags", () => {
  test.each([
    ["tags: solo", ["solo"]],
    ["tags: a b", ["a", "b"]],
    ["tags: big idea, b", ["big idea", "b"]],
    ["tags: [big idea, 2024, 1.10, true]", ["big idea", "2024", "1.10", "true"]],
    ["tags:\n- a\n-\n- b/c", ["a", "b/c"]],
    ["tags: #a #b", ["a", "b"]],
    ["tags: [#a,#b]", ["a", "b"]],
    ["tags:\n  - #a\n  - '#b' # a comment\n  #- off", ["a", "b"]],
    ['tags: "#a #b"', ["a", "b"]],
    ["tags: [C#, c#]", ["C#"]],
    ["tags: 図、表", ["図", "表"]],
    ["Tag: a", ["a"]],
    ["tags:\nkeywords: [a]", ["a"]],
    ["tags: null", []],
  ])("%j", (yaml, tags) => {
    expect(read(yaml)).toMatchObject({ properties: { tags }, findings: [] });
  });
});

test.each([
  ["title: 1.10", "1.10"],
  ["Title: 'It''s'", "It's"],
  ["title: |\n  two\n  lines", "two lines"],
  ["title: a\ntitle: b", "b"],
  ["title:", undefined],
])("the title of %j", (yaml, title) => {
  expect(read(yaml).properties.title).toBe(title);
});

test.each([
  "created: 2024-01-02T00:00Z\nupdated: 2024-02-03T00:00Z",
  "date: 2024-01-02T00:00Z\nlastmod: 2024-02-03T00:00Z",
  "pubDate: 2024-01-02T00:00Z\nupdatedDate: 2024-02-03T00:00Z",
  'Date Created: [[2024-01-02T00:00Z]]\ndate-modified: "[[2024-02-03T00:00Z]]"',
  "date: 1999-01-01\ncreated_at: 2024-01-02T00:00Z\nlast_modified_at: 2024-02-03T00:00Z",
])("the dates of %j", (yaml) => {
  const dates = { created: Date.UTC(2024, 0, 2), updated: Date.UTC(2024, 1, 3) };
  expect(read(yaml)).toMatchObject({ properties: dates, findings: [] });
});

test.each(["\n", "\r\n", "\r"])("TOML and YAML with the line end %j", (eol) => {
  for (const text of [
    '+++\ntitle = "T"\ntags = ["a"]\ndate = 2024-01-02T03:00:00+03:00\n+++\n\n  body',
    "---\ntitle: T\ntags:\n  - #a\ndate: 2024-01-02T03:00:00+03:00\n---\n\n  body",
  ].map((text) => text.replaceAll("\n", eol))) {
    const { properties, end } = readFrontMatter(text);
    expect(properties).toEqual({ title: "T", tags: ["a"], created: Date.UTC(2024, 0, 2) });
    expect(text.slice(end)).toBe("  body");
  }
});

test("what cannot be read is a warning at its place, and stays in the body", () => {
  expect(read("tags: a\ntitle: Plan: B")).toMatchObject({
    end: 0,
    findings: [{ severity: "warning", at: 19, message: expect.stringContaining("put quotes") }],
  });
  expect(readFrontMatter("+++\ntitle = \n+++\n")).toMatchObject({ end: 0, findings: [{ at: 12 }] });
  expect(read("title: T\ntags: {a: b}").findings).toMatchObject([{ at: 13 }]);
});

test.each([
  ["completed?: no\ndue: 2024-01-02T00:00Z", { is_todo: 1, todo_due: Date.UTC(2024, 0, 2) }],
  ["Completed?: Yes", { is_todo: 1, todo_completed: 1 }],
  ["due: 2024-01-02", undefined],
  [
    "author: Dotpair\nsource: https://a.example/?b",
    { author: "Dotpair", source_url: "https://a.example/?b" },
  ],
  ["authors: [{name: One, url: x}, Two]", { author: "One, Two" }],
  ["latitude: -33.5\nlongitude: 18.25\naltitude: 0.0000", { latitude: -33.5, longitude: 18.25 }],
])("Joplin's own fields in %j", (yaml, fields) => {
  const { properties, findings } = read(yaml);
  expect([properties.fields, findings]).toEqual([fields, []]);
});

test("a field that cannot be read is a warning", () => {
  const { properties, findings } = read("completed?: no\ndue: soon\nlatitude: north");
  expect(properties.fields).toEqual({ is_todo: 1 });
  expect(findings.map(({ message }) => message.split(":")[0]).sort()).toEqual(["due", "latitude"]);
});

test("a note that begins with a rule keeps its text", () => {
  expect(read("Just a paragraph.")).toMatchObject({ end: 0, findings: [] });
});

describe("dates", () => {
  test.each([
    ["2024-01-31", "2024-01-30T15:00:00Z"],
    ["2024/1/31 9:05", "2024-01-31T00:05:00Z"],
    ["20240131", "2024-01-30T15:00:00Z"],
    ["2024年1月31日", "2024-01-30T15:00:00Z"],
    ["01.02.2024", "2024-01-31T15:00:00Z"],
    ["31/01/2024", "2024-01-30T15:00:00Z"],
    ["1/31/2024 12:30 AM", "2024-01-30T15:30:00Z"],
    ["Jan 31 2024", "2024-01-30T15:00:00Z"],
    ["31-Jan-2024", "2024-01-30T15:00:00Z"],
    ["Wednesday, January 31st 2024, 9:05:06 pm", "2024-01-31T12:05:06Z"],
    ["Wed, 31 Jan 2024 09:05:06 GMT", "2024-01-31T09:05:06Z"],
    ["2024-01-31 09:05:06 -0530", "2024-01-31T14:35:06Z"],
    ["2024-01-31T09:05:06.789Z", "2024-01-31T09:05:06Z"],
    ["1706691906", "2024-01-31T09:05:06Z"],
    ["1706691906789", "2024-01-31T09:05:06Z"],
  ])("%s, in Tokyo", (written, iso) => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(readDate(written)).toBe(Date.parse(iso));
  });

  test.each([
    ["01/02/2024", "day first"],
    ["2023-02-29", "calendar"],
    ["2024-01-31 25:00", "calendar"],
    ["Sprint 12 2024", "calendar"],
    ["1950-01-01", "1970"],
    ["{{date}}", "not a date"],
  ])("%s is not guessed at", (written, words) => {
    expect(readDate(written).fault).toContain(words);
  });
});
