import { spawnSync } from "node:child_process";

/** Makes a folder a repository, and gives a function that runs git in it. It ignores the user's config. */
export function gitIn({ root }) {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_SYSTEM: "/dev/null" };
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@site.example"];
  const git = (...args) =>
    spawnSync("git", [...identity, ...args], { cwd: root, env, encoding: "utf8" });
  const { status, error } = git("init", "--quiet", "--initial-branch=main");
  if (status !== 0) throw new Error("These tests need git.", { cause: error });
  git.commit = () => (
    git("add", "--all"),
    git("commit", "--quiet", "--allow-empty", "--message=Work")
  );
  return git;
}
