/**
 * The app's renames, one at a time. It notes where the wikilinks are, renames, and only then
 * rewrites them at those offsets. A test makes that slow by setting `pause` to a promise.
 */
export class Renamer {
  pause = undefined;
  jobs = 0;

  constructor(app, editorOf) {
    Object.assign(this, { app, editorOf });
    const updateQueue = {
      promise: Promise.resolve(),
      queue: (job) => {
        const run = () => job().finally(() => this.jobs--);
        this.jobs++;
        return (updateQueue.promise = updateQueue.promise.then(run, run));
      },
    };
    Object.assign(app.fileManager, {
      inProgressUpdates: null,
      updateQueue,
      renameFile: ({ path }, to) => updateQueue.queue(() => this.renameWithLinks(path, to)),
    });
  }

  /** As Sync does. For a folder, the app reports each file inside it. */
  async rename(from, to) {
    const { vault } = this.app;
    const files = vault.getFiles().filter(({ path }) => `${path}/`.startsWith(`${from}/`));
    for (const file of files) await vault.rename(file, to + file.path.slice(from.length));
  }

  async renameWithLinks(from, to) {
    const { vault, fileManager } = this.app;
    const [old, insert] = [from, to].map((path) => `[[${path.replace(/^.*\/|\.md$/g, "")}]]`);
    const held = vault.getMarkdownFiles().map((file) => {
      const saved = new TextDecoder().decode(vault.adapter.files.get(file.path));
      const text = this.editorOf(file)?.state.doc.toString() ?? saved;
      const links = Array.from(text.matchAll(/```[^]*?```|\[\[.*?\]\]/g));
      return [file, links.flatMap((link) => (link[0] === old ? link.index : [])).reverse()];
    });
    fileManager.inProgressUpdates = [];
    await this.rename(from, to);
    fileManager.inProgressUpdates = null;
    await this.pause;
    const splice = (text, at) => text.slice(0, at) + insert + text.slice(at + old.length);
    for (const [file, offsets] of held.filter(([, found]) => found.length > 0)) {
      const changes = offsets.map((at) => ({ from: at, to: at + old.length, insert }));
      if (this.editorOf(file)) this.editorOf(file).dispatch({ changes });
      else await vault.process(file, (text) => offsets.reduce(splice, text));
    }
  }
}
