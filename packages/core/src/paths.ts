// Which files are notes or pictures, and which pictures may be removed.

export { isPictureName } from "./diagram/name.ts";
export { isDotPath, isMdx, isNotePath, pathsFor, picturePath } from "./note/note.ts";
export { isPicturePath } from "./embed/read.ts";
export {
  hasOurMark,
  isInToolFolder,
  isToolFolder,
  mayNamePictures,
  namesIn,
} from "./pair/removal.ts";
