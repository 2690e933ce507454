declare module "@joplin/fork-uslug" {
  /** The anchor that Joplin's renderer gives a heading. */
  export default function slug(heading: string): string;
}
