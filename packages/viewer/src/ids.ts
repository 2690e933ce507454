// A page that shows one partial twice holds its pictures twice, with the same ids. A gradient is
// then taken from the first picture, and is not painted while that one is in a hidden tab.

/** The inline pictures whose ids an earlier one already has. */
export function repeatedPictures(): Element[] {
  return Array.from(document.querySelectorAll(".dotpair-picture > svg")).filter((picture) => {
    const part = picture.querySelector("[id]");
    return part && document.getElementById(part.id) !== part;
  });
}

let count = 0;

/** Gives the parts of a picture ids that no other picture has. */
export function renewIds(picture: Element): void {
  const suffix = `-copy${++count}`;
  const renamed = (id: string): string => id + suffix;
  for (const element of picture.querySelectorAll("svg *")) {
    if (element.id) element.id = renamed(element.id);
    for (const attribute of element.attributes) {
      const isReference = element.localName === "textPath" && attribute.name === "href";
      if (isReference) attribute.value = renamed(attribute.value);
      else if (["fill", "stroke"].includes(attribute.name)) {
        attribute.value = attribute.value.replace(/url\(#[\w-]+/, renamed);
      }
    }
  }
}
